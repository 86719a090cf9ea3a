<?xml version="1.0" encoding="UTF-8" standalone="yes"?>
<guardConfig formatVersion="1" areas="64" guards="8" timerDialect="iec">
    <variable name="Start" address="0" type="BOOL" width="1" initial="FALSE" location="%IX0.0" role="input"/>
    <variable name="Stop" address="1" type="BOOL" width="1" initial="FALSE" location="%IX0.1" role="input"/>
    <variable name="Pressure" address="2" type="INT" width="16" initial="INT#0" location="%IW1" role="input"/>
    <variable name="Pump" address="3" type="BOOL" width="1" initial="FALSE" location="%QX0.0" role="output"/>
    <variable name="Alarm" address="4" type="BOOL" width="1" initial="FALSE" location="%QX0.1" role="output"/>
    <variable name="DelayDue" address="5" type="BOOL" width="1" initial="FALSE"/>
    <guard index="0" flag="Trigger0"/>
    <timer instance="Delay" expiry="DelayDue" type="TON" preset="T#30ms"/>
</guardConfig>
