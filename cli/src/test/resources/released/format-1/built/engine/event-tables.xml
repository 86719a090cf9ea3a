<?xml version="1.0" encoding="UTF-8" standalone="yes"?>
<eventTables formatVersion="1">
    <scanner file="scanner0.hex">
        <input bit="0" variable="Start" location="%IX0.0"/>
        <input bit="1" variable="Stop" location="%IX0.1"/>
        <output bit="0" variable="Pump" initial="0" location="%QX0.0"/>
        <flag bit="0" variable="Delay.Q" initial="0"/>
        <flag bit="1" variable="Delay.Q (last IN)" initial="0"/>
        <counter index="0" source="timebase" hertz="1000000"/>
    </scanner>
</eventTables>
