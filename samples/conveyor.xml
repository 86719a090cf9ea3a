<?xml version="1.0" encoding="utf-8"?>
<project xmlns="http://www.plcopen.org/xml/tc6_0201" xmlns:xhtml="http://www.w3.org/1999/xhtml">
  <fileHeader companyName="scanless" productName="scanless samples" productVersion="1" creationDateTime="2026-01-01T00:00:00"/>
  <contentHeader name="conveyor">
    <coordinateInfo><fbd><scaling x="10" y="10"/></fbd><ld><scaling x="10" y="10"/></ld><sfc><scaling x="10" y="10"/></sfc></coordinateInfo>
  </contentHeader>
  <types>
    <dataTypes/>
    <pous>
      <pou name="Conveyor" pouType="program">
        <interface>
          <localVars>
            <variable name="EStopOk" address="%IX0.0"><type><BOOL/></type><documentation><xhtml:p>Emergency stop relay, 1 while healthy</xhtml:p></documentation></variable>
            <variable name="Reset" address="%IX0.1"><type><BOOL/></type><documentation><xhtml:p>Fault reset button for the whole line</xhtml:p></documentation></variable>
            <variable name="ExitClear" address="%IX0.2"><type><BOOL/></type><documentation><xhtml:p>The machine after station 10 takes goods</xhtml:p></documentation></variable>
            <variable name="Start1" address="%IX0.3"><type><BOOL/></type><documentation><xhtml:p>Station 1 start button</xhtml:p></documentation></variable>
            <variable name="Stop1" address="%IX0.4"><type><BOOL/></type><documentation><xhtml:p>Station 1 stop button, 1 while pressed</xhtml:p></documentation></variable>
            <variable name="Eye1" address="%IX0.5"><type><BOOL/></type><documentation><xhtml:p>Station 1 photo eye, 1 while blocked</xhtml:p></documentation></variable>
            <variable name="Overload1" address="%IX0.6"><type><BOOL/></type><documentation><xhtml:p>Station 1 overload relay, 1 when tripped</xhtml:p></documentation></variable>
            <variable name="Start2" address="%IX0.7"><type><BOOL/></type><documentation><xhtml:p>Station 2 start button</xhtml:p></documentation></variable>
            <variable name="Stop2" address="%IX1.0"><type><BOOL/></type><documentation><xhtml:p>Station 2 stop button, 1 while pressed</xhtml:p></documentation></variable>
            <variable name="Eye2" address="%IX1.1"><type><BOOL/></type><documentation><xhtml:p>Station 2 photo eye, 1 while blocked</xhtml:p></documentation></variable>
            <variable name="Overload2" address="%IX1.2"><type><BOOL/></type><documentation><xhtml:p>Station 2 overload relay, 1 when tripped</xhtml:p></documentation></variable>
            <variable name="Start3" address="%IX1.3"><type><BOOL/></type><documentation><xhtml:p>Station 3 start button</xhtml:p></documentation></variable>
            <variable name="Stop3" address="%IX1.4"><type><BOOL/></type><documentation><xhtml:p>Station 3 stop button, 1 while pressed</xhtml:p></documentation></variable>
            <variable name="Eye3" address="%IX1.5"><type><BOOL/></type><documentation><xhtml:p>Station 3 photo eye, 1 while blocked</xhtml:p></documentation></variable>
            <variable name="Overload3" address="%IX1.6"><type><BOOL/></type><documentation><xhtml:p>Station 3 overload relay, 1 when tripped</xhtml:p></documentation></variable>
            <variable name="Start4" address="%IX1.7"><type><BOOL/></type><documentation><xhtml:p>Station 4 start button</xhtml:p></documentation></variable>
            <variable name="Stop4" address="%IX2.0"><type><BOOL/></type><documentation><xhtml:p>Station 4 stop button, 1 while pressed</xhtml:p></documentation></variable>
            <variable name="Eye4" address="%IX2.1"><type><BOOL/></type><documentation><xhtml:p>Station 4 photo eye, 1 while blocked</xhtml:p></documentation></variable>
            <variable name="Overload4" address="%IX2.2"><type><BOOL/></type><documentation><xhtml:p>Station 4 overload relay, 1 when tripped</xhtml:p></documentation></variable>
            <variable name="Start5" address="%IX2.3"><type><BOOL/></type><documentation><xhtml:p>Station 5 start button</xhtml:p></documentation></variable>
            <variable name="Stop5" address="%IX2.4"><type><BOOL/></type><documentation><xhtml:p>Station 5 stop button, 1 while pressed</xhtml:p></documentation></variable>
            <variable name="Eye5" address="%IX2.5"><type><BOOL/></type><documentation><xhtml:p>Station 5 photo eye, 1 while blocked</xhtml:p></documentation></variable>
            <variable name="Overload5" address="%IX2.6"><type><BOOL/></type><documentation><xhtml:p>Station 5 overload relay, 1 when tripped</xhtml:p></documentation></variable>
            <variable name="Start6" address="%IX2.7"><type><BOOL/></type><documentation><xhtml:p>Station 6 start button</xhtml:p></documentation></variable>
            <variable name="Stop6" address="%IX3.0"><type><BOOL/></type><documentation><xhtml:p>Station 6 stop button, 1 while pressed</xhtml:p></documentation></variable>
            <variable name="Eye6" address="%IX3.1"><type><BOOL/></type><documentation><xhtml:p>Station 6 photo eye, 1 while blocked</xhtml:p></documentation></variable>
            <variable name="Overload6" address="%IX3.2"><type><BOOL/></type><documentation><xhtml:p>Station 6 overload relay, 1 when tripped</xhtml:p></documentation></variable>
            <variable name="Start7" address="%IX3.3"><type><BOOL/></type><documentation><xhtml:p>Station 7 start button</xhtml:p></documentation></variable>
            <variable name="Stop7" address="%IX3.4"><type><BOOL/></type><documentation><xhtml:p>Station 7 stop button, 1 while pressed</xhtml:p></documentation></variable>
            <variable name="Eye7" address="%IX3.5"><type><BOOL/></type><documentation><xhtml:p>Station 7 photo eye, 1 while blocked</xhtml:p></documentation></variable>
            <variable name="Overload7" address="%IX3.6"><type><BOOL/></type><documentation><xhtml:p>Station 7 overload relay, 1 when tripped</xhtml:p></documentation></variable>
            <variable name="Start8" address="%IX3.7"><type><BOOL/></type><documentation><xhtml:p>Station 8 start button</xhtml:p></documentation></variable>
            <variable name="Stop8" address="%IX4.0"><type><BOOL/></type><documentation><xhtml:p>Station 8 stop button, 1 while pressed</xhtml:p></documentation></variable>
            <variable name="Eye8" address="%IX4.1"><type><BOOL/></type><documentation><xhtml:p>Station 8 photo eye, 1 while blocked</xhtml:p></documentation></variable>
            <variable name="Overload8" address="%IX4.2"><type><BOOL/></type><documentation><xhtml:p>Station 8 overload relay, 1 when tripped</xhtml:p></documentation></variable>
            <variable name="Start9" address="%IX4.3"><type><BOOL/></type><documentation><xhtml:p>Station 9 start button</xhtml:p></documentation></variable>
            <variable name="Stop9" address="%IX4.4"><type><BOOL/></type><documentation><xhtml:p>Station 9 stop button, 1 while pressed</xhtml:p></documentation></variable>
            <variable name="Eye9" address="%IX4.5"><type><BOOL/></type><documentation><xhtml:p>Station 9 photo eye, 1 while blocked</xhtml:p></documentation></variable>
            <variable name="Overload9" address="%IX4.6"><type><BOOL/></type><documentation><xhtml:p>Station 9 overload relay, 1 when tripped</xhtml:p></documentation></variable>
            <variable name="Start10" address="%IX4.7"><type><BOOL/></type><documentation><xhtml:p>Station 10 start button</xhtml:p></documentation></variable>
            <variable name="Stop10" address="%IX5.0"><type><BOOL/></type><documentation><xhtml:p>Station 10 stop button, 1 while pressed</xhtml:p></documentation></variable>
            <variable name="Eye10" address="%IX5.1"><type><BOOL/></type><documentation><xhtml:p>Station 10 photo eye, 1 while blocked</xhtml:p></documentation></variable>
            <variable name="Overload10" address="%IX5.2"><type><BOOL/></type><documentation><xhtml:p>Station 10 overload relay, 1 when tripped</xhtml:p></documentation></variable>
            <variable name="Motor1" address="%QX0.0"><type><BOOL/></type><documentation><xhtml:p>Station 1 contactor</xhtml:p></documentation></variable>
            <variable name="ReadyLamp1" address="%QX0.1"><type><BOOL/></type><documentation><xhtml:p>Station 1 may be started</xhtml:p></documentation></variable>
            <variable name="FaultLamp1" address="%QX0.2"><type><BOOL/></type><documentation><xhtml:p>Station 1 has a fault</xhtml:p></documentation></variable>
            <variable name="Motor2" address="%QX0.3"><type><BOOL/></type><documentation><xhtml:p>Station 2 contactor</xhtml:p></documentation></variable>
            <variable name="ReadyLamp2" address="%QX0.4"><type><BOOL/></type><documentation><xhtml:p>Station 2 may be started</xhtml:p></documentation></variable>
            <variable name="FaultLamp2" address="%QX0.5"><type><BOOL/></type><documentation><xhtml:p>Station 2 has a fault</xhtml:p></documentation></variable>
            <variable name="Motor3" address="%QX0.6"><type><BOOL/></type><documentation><xhtml:p>Station 3 contactor</xhtml:p></documentation></variable>
            <variable name="ReadyLamp3" address="%QX0.7"><type><BOOL/></type><documentation><xhtml:p>Station 3 may be started</xhtml:p></documentation></variable>
            <variable name="FaultLamp3" address="%QX1.0"><type><BOOL/></type><documentation><xhtml:p>Station 3 has a fault</xhtml:p></documentation></variable>
            <variable name="Motor4" address="%QX1.1"><type><BOOL/></type><documentation><xhtml:p>Station 4 contactor</xhtml:p></documentation></variable>
            <variable name="ReadyLamp4" address="%QX1.2"><type><BOOL/></type><documentation><xhtml:p>Station 4 may be started</xhtml:p></documentation></variable>
            <variable name="FaultLamp4" address="%QX1.3"><type><BOOL/></type><documentation><xhtml:p>Station 4 has a fault</xhtml:p></documentation></variable>
            <variable name="Motor5" address="%QX1.4"><type><BOOL/></type><documentation><xhtml:p>Station 5 contactor</xhtml:p></documentation></variable>
            <variable name="ReadyLamp5" address="%QX1.5"><type><BOOL/></type><documentation><xhtml:p>Station 5 may be started</xhtml:p></documentation></variable>
            <variable name="FaultLamp5" address="%QX1.6"><type><BOOL/></type><documentation><xhtml:p>Station 5 has a fault</xhtml:p></documentation></variable>
            <variable name="Motor6" address="%QX1.7"><type><BOOL/></type><documentation><xhtml:p>Station 6 contactor</xhtml:p></documentation></variable>
            <variable name="ReadyLamp6" address="%QX2.0"><type><BOOL/></type><documentation><xhtml:p>Station 6 may be started</xhtml:p></documentation></variable>
            <variable name="FaultLamp6" address="%QX2.1"><type><BOOL/></type><documentation><xhtml:p>Station 6 has a fault</xhtml:p></documentation></variable>
            <variable name="Motor7" address="%QX2.2"><type><BOOL/></type><documentation><xhtml:p>Station 7 contactor</xhtml:p></documentation></variable>
            <variable name="ReadyLamp7" address="%QX2.3"><type><BOOL/></type><documentation><xhtml:p>Station 7 may be started</xhtml:p></documentation></variable>
            <variable name="FaultLamp7" address="%QX2.4"><type><BOOL/></type><documentation><xhtml:p>Station 7 has a fault</xhtml:p></documentation></variable>
            <variable name="Motor8" address="%QX2.5"><type><BOOL/></type><documentation><xhtml:p>Station 8 contactor</xhtml:p></documentation></variable>
            <variable name="ReadyLamp8" address="%QX2.6"><type><BOOL/></type><documentation><xhtml:p>Station 8 may be started</xhtml:p></documentation></variable>
            <variable name="FaultLamp8" address="%QX2.7"><type><BOOL/></type><documentation><xhtml:p>Station 8 has a fault</xhtml:p></documentation></variable>
            <variable name="Motor9" address="%QX3.0"><type><BOOL/></type><documentation><xhtml:p>Station 9 contactor</xhtml:p></documentation></variable>
            <variable name="ReadyLamp9" address="%QX3.1"><type><BOOL/></type><documentation><xhtml:p>Station 9 may be started</xhtml:p></documentation></variable>
            <variable name="FaultLamp9" address="%QX3.2"><type><BOOL/></type><documentation><xhtml:p>Station 9 has a fault</xhtml:p></documentation></variable>
            <variable name="Motor10" address="%QX3.3"><type><BOOL/></type><documentation><xhtml:p>Station 10 contactor</xhtml:p></documentation></variable>
            <variable name="ReadyLamp10" address="%QX3.4"><type><BOOL/></type><documentation><xhtml:p>Station 10 may be started</xhtml:p></documentation></variable>
            <variable name="FaultLamp10" address="%QX3.5"><type><BOOL/></type><documentation><xhtml:p>Station 10 has a fault</xhtml:p></documentation></variable>
          </localVars>
          <localVars>
            <variable name="StartPulse1"><type><BOOL/></type><documentation><xhtml:p>One scan for each press</xhtml:p></documentation></variable>
            <variable name="JamTimer1"><type><derived name="TON"/></type><documentation><xhtml:p>Time for which the eye is blocked</xhtml:p></documentation></variable>
            <variable name="Jammed1"><type><BOOL/></type><documentation><xhtml:p>Goods are stuck at the eye</xhtml:p></documentation></variable>
            <variable name="Fault1"><type><BOOL/></type><documentation><xhtml:p>Latched until reset</xhtml:p></documentation></variable>
            <variable name="Healthy1"><type><BOOL/></type><documentation><xhtml:p>No emergency stop and no fault</xhtml:p></documentation></variable>
            <variable name="Permit1"><type><BOOL/></type><documentation><xhtml:p>Healthy, and the next station runs</xhtml:p></documentation></variable>
            <variable name="Run1"><type><BOOL/></type><documentation><xhtml:p>Run request, sealed in</xhtml:p></documentation></variable>
            <variable name="StartPulse2"><type><BOOL/></type><documentation><xhtml:p>One scan for each press</xhtml:p></documentation></variable>
            <variable name="JamTimer2"><type><derived name="TON"/></type><documentation><xhtml:p>Time for which the eye is blocked</xhtml:p></documentation></variable>
            <variable name="Jammed2"><type><BOOL/></type><documentation><xhtml:p>Goods are stuck at the eye</xhtml:p></documentation></variable>
            <variable name="Fault2"><type><BOOL/></type><documentation><xhtml:p>Latched until reset</xhtml:p></documentation></variable>
            <variable name="Healthy2"><type><BOOL/></type><documentation><xhtml:p>No emergency stop and no fault</xhtml:p></documentation></variable>
            <variable name="Permit2"><type><BOOL/></type><documentation><xhtml:p>Healthy, and the next station runs</xhtml:p></documentation></variable>
            <variable name="Run2"><type><BOOL/></type><documentation><xhtml:p>Run request, sealed in</xhtml:p></documentation></variable>
            <variable name="StartPulse3"><type><BOOL/></type><documentation><xhtml:p>One scan for each press</xhtml:p></documentation></variable>
            <variable name="JamTimer3"><type><derived name="TON"/></type><documentation><xhtml:p>Time for which the eye is blocked</xhtml:p></documentation></variable>
            <variable name="Jammed3"><type><BOOL/></type><documentation><xhtml:p>Goods are stuck at the eye</xhtml:p></documentation></variable>
            <variable name="Fault3"><type><BOOL/></type><documentation><xhtml:p>Latched until reset</xhtml:p></documentation></variable>
            <variable name="Healthy3"><type><BOOL/></type><documentation><xhtml:p>No emergency stop and no fault</xhtml:p></documentation></variable>
            <variable name="Permit3"><type><BOOL/></type><documentation><xhtml:p>Healthy, and the next station runs</xhtml:p></documentation></variable>
            <variable name="Run3"><type><BOOL/></type><documentation><xhtml:p>Run request, sealed in</xhtml:p></documentation></variable>
            <variable name="StartPulse4"><type><BOOL/></type><documentation><xhtml:p>One scan for each press</xhtml:p></documentation></variable>
            <variable name="JamTimer4"><type><derived name="TON"/></type><documentation><xhtml:p>Time for which the eye is blocked</xhtml:p></documentation></variable>
            <variable name="Jammed4"><type><BOOL/></type><documentation><xhtml:p>Goods are stuck at the eye</xhtml:p></documentation></variable>
            <variable name="Fault4"><type><BOOL/></type><documentation><xhtml:p>Latched until reset</xhtml:p></documentation></variable>
            <variable name="Healthy4"><type><BOOL/></type><documentation><xhtml:p>No emergency stop and no fault</xhtml:p></documentation></variable>
            <variable name="Permit4"><type><BOOL/></type><documentation><xhtml:p>Healthy, and the next station runs</xhtml:p></documentation></variable>
            <variable name="Run4"><type><BOOL/></type><documentation><xhtml:p>Run request, sealed in</xhtml:p></documentation></variable>
            <variable name="StartPulse5"><type><BOOL/></type><documentation><xhtml:p>One scan for each press</xhtml:p></documentation></variable>
            <variable name="JamTimer5"><type><derived name="TON"/></type><documentation><xhtml:p>Time for which the eye is blocked</xhtml:p></documentation></variable>
            <variable name="Jammed5"><type><BOOL/></type><documentation><xhtml:p>Goods are stuck at the eye</xhtml:p></documentation></variable>
            <variable name="Fault5"><type><BOOL/></type><documentation><xhtml:p>Latched until reset</xhtml:p></documentation></variable>
            <variable name="Healthy5"><type><BOOL/></type><documentation><xhtml:p>No emergency stop and no fault</xhtml:p></documentation></variable>
            <variable name="Permit5"><type><BOOL/></type><documentation><xhtml:p>Healthy, and the next station runs</xhtml:p></documentation></variable>
            <variable name="Run5"><type><BOOL/></type><documentation><xhtml:p>Run request, sealed in</xhtml:p></documentation></variable>
            <variable name="StartPulse6"><type><BOOL/></type><documentation><xhtml:p>One scan for each press</xhtml:p></documentation></variable>
            <variable name="JamTimer6"><type><derived name="TON"/></type><documentation><xhtml:p>Time for which the eye is blocked</xhtml:p></documentation></variable>
            <variable name="Jammed6"><type><BOOL/></type><documentation><xhtml:p>Goods are stuck at the eye</xhtml:p></documentation></variable>
            <variable name="Fault6"><type><BOOL/></type><documentation><xhtml:p>Latched until reset</xhtml:p></documentation></variable>
            <variable name="Healthy6"><type><BOOL/></type><documentation><xhtml:p>No emergency stop and no fault</xhtml:p></documentation></variable>
            <variable name="Permit6"><type><BOOL/></type><documentation><xhtml:p>Healthy, and the next station runs</xhtml:p></documentation></variable>
            <variable name="Run6"><type><BOOL/></type><documentation><xhtml:p>Run request, sealed in</xhtml:p></documentation></variable>
            <variable name="StartPulse7"><type><BOOL/></type><documentation><xhtml:p>One scan for each press</xhtml:p></documentation></variable>
            <variable name="JamTimer7"><type><derived name="TON"/></type><documentation><xhtml:p>Time for which the eye is blocked</xhtml:p></documentation></variable>
            <variable name="Jammed7"><type><BOOL/></type><documentation><xhtml:p>Goods are stuck at the eye</xhtml:p></documentation></variable>
            <variable name="Fault7"><type><BOOL/></type><documentation><xhtml:p>Latched until reset</xhtml:p></documentation></variable>
            <variable name="Healthy7"><type><BOOL/></type><documentation><xhtml:p>No emergency stop and no fault</xhtml:p></documentation></variable>
            <variable name="Permit7"><type><BOOL/></type><documentation><xhtml:p>Healthy, and the next station runs</xhtml:p></documentation></variable>
            <variable name="Run7"><type><BOOL/></type><documentation><xhtml:p>Run request, sealed in</xhtml:p></documentation></variable>
            <variable name="StartPulse8"><type><BOOL/></type><documentation><xhtml:p>One scan for each press</xhtml:p></documentation></variable>
            <variable name="JamTimer8"><type><derived name="TON"/></type><documentation><xhtml:p>Time for which the eye is blocked</xhtml:p></documentation></variable>
            <variable name="Jammed8"><type><BOOL/></type><documentation><xhtml:p>Goods are stuck at the eye</xhtml:p></documentation></variable>
            <variable name="Fault8"><type><BOOL/></type><documentation><xhtml:p>Latched until reset</xhtml:p></documentation></variable>
            <variable name="Healthy8"><type><BOOL/></type><documentation><xhtml:p>No emergency stop and no fault</xhtml:p></documentation></variable>
            <variable name="Permit8"><type><BOOL/></type><documentation><xhtml:p>Healthy, and the next station runs</xhtml:p></documentation></variable>
            <variable name="Run8"><type><BOOL/></type><documentation><xhtml:p>Run request, sealed in</xhtml:p></documentation></variable>
            <variable name="StartPulse9"><type><BOOL/></type><documentation><xhtml:p>One scan for each press</xhtml:p></documentation></variable>
            <variable name="JamTimer9"><type><derived name="TON"/></type><documentation><xhtml:p>Time for which the eye is blocked</xhtml:p></documentation></variable>
            <variable name="Jammed9"><type><BOOL/></type><documentation><xhtml:p>Goods are stuck at the eye</xhtml:p></documentation></variable>
            <variable name="Fault9"><type><BOOL/></type><documentation><xhtml:p>Latched until reset</xhtml:p></documentation></variable>
            <variable name="Healthy9"><type><BOOL/></type><documentation><xhtml:p>No emergency stop and no fault</xhtml:p></documentation></variable>
            <variable name="Permit9"><type><BOOL/></type><documentation><xhtml:p>Healthy, and the next station runs</xhtml:p></documentation></variable>
            <variable name="Run9"><type><BOOL/></type><documentation><xhtml:p>Run request, sealed in</xhtml:p></documentation></variable>
            <variable name="StartPulse10"><type><BOOL/></type><documentation><xhtml:p>One scan for each press</xhtml:p></documentation></variable>
            <variable name="JamTimer10"><type><derived name="TON"/></type><documentation><xhtml:p>Time for which the eye is blocked</xhtml:p></documentation></variable>
            <variable name="Jammed10"><type><BOOL/></type><documentation><xhtml:p>Goods are stuck at the eye</xhtml:p></documentation></variable>
            <variable name="Fault10"><type><BOOL/></type><documentation><xhtml:p>Latched until reset</xhtml:p></documentation></variable>
            <variable name="Healthy10"><type><BOOL/></type><documentation><xhtml:p>No emergency stop and no fault</xhtml:p></documentation></variable>
            <variable name="Permit10"><type><BOOL/></type><documentation><xhtml:p>Healthy, and the next station runs</xhtml:p></documentation></variable>
            <variable name="Run10"><type><BOOL/></type><documentation><xhtml:p>Run request, sealed in</xhtml:p></documentation></variable>
          </localVars>
        </interface>
        <body>
          <LD>
            <comment localId="1" width="780" height="30"><position x="20" y="20"/><content><xhtml:p>Station 1: only a new press starts it, so a stuck button cannot.</xhtml:p></content></comment>
            <leftPowerRail localId="2" width="10" height="40"><position x="20" y="80"/><connectionPointOut formalParameter=""><relPosition x="10" y="20"/></connectionPointOut></leftPowerRail>
            <contact localId="3" edge="rising" width="20" height="20"><position x="90" y="90"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="2"><position x="90" y="100"/><position x="30" y="100"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Start1</variable></contact>
            <coil localId="4" width="20" height="20"><position x="700" y="90"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="3"><position x="700" y="100"/><position x="110" y="100"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>StartPulse1</variable></coil>
            <rightPowerRail localId="5" width="10" height="40"><position x="790" y="80"/>
              <connectionPointIn><relPosition x="0" y="20"/><connection refLocalId="4"><position x="790" y="100"/><position x="720" y="100"/></connection></connectionPointIn></rightPowerRail>
            <comment localId="6" width="780" height="30"><position x="20" y="150"/><content><xhtml:p>Station 1: an eye that stays blocked while the belt runs is a jam.</xhtml:p></content></comment>
            <leftPowerRail localId="7" width="10" height="40"><position x="20" y="210"/><connectionPointOut formalParameter=""><relPosition x="10" y="20"/></connectionPointOut></leftPowerRail>
            <contact localId="8" width="20" height="20"><position x="90" y="220"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="7"><position x="90" y="230"/><position x="30" y="230"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Motor1</variable></contact>
            <contact localId="9" width="20" height="20"><position x="210" y="220"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="8"><position x="210" y="230"/><position x="110" y="230"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Eye1</variable></contact>
            <inVariable localId="10" width="70" height="20"><position x="290" y="250"/><connectionPointOut><relPosition x="70" y="10"/></connectionPointOut><expression>T#2s</expression></inVariable>
            <block localId="11" typeName="TON" instanceName="JamTimer1" width="70" height="80"><position x="390" y="200"/>
              <inputVariables>
                <variable formalParameter="IN"><connectionPointIn><relPosition x="0" y="30"/><connection refLocalId="9"><position x="390" y="230"/><position x="230" y="230"/></connection></connectionPointIn></variable>
                <variable formalParameter="PT"><connectionPointIn><relPosition x="0" y="60"/><connection refLocalId="10"><position x="390" y="260"/><position x="360" y="260"/></connection></connectionPointIn></variable>
              </inputVariables>
              <inOutVariables/>
              <outputVariables>
                <variable formalParameter="Q"><connectionPointOut><relPosition x="70" y="30"/></connectionPointOut></variable>
                <variable formalParameter="ET"><connectionPointOut><relPosition x="70" y="60"/></connectionPointOut></variable>
              </outputVariables></block>
            <coil localId="12" width="20" height="20"><position x="700" y="220"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="11" formalParameter="Q"><position x="700" y="230"/><position x="460" y="230"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Jammed1</variable></coil>
            <rightPowerRail localId="13" width="10" height="40"><position x="790" y="210"/>
              <connectionPointIn><relPosition x="0" y="20"/><connection refLocalId="12"><position x="790" y="230"/><position x="720" y="230"/></connection></connectionPointIn></rightPowerRail>
            <comment localId="14" width="780" height="30"><position x="20" y="320"/><content><xhtml:p>Station 1: reset works once the eye is clear.</xhtml:p></content></comment>
            <leftPowerRail localId="15" width="10" height="40"><position x="20" y="380"/><connectionPointOut formalParameter=""><relPosition x="10" y="20"/></connectionPointOut></leftPowerRail>
            <contact localId="16" width="20" height="20"><position x="90" y="390"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="15"><position x="90" y="400"/><position x="30" y="400"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Reset</variable></contact>
            <contact localId="17" negated="true" width="20" height="20"><position x="210" y="390"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="16"><position x="210" y="400"/><position x="110" y="400"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Eye1</variable></contact>
            <coil localId="18" storage="reset" width="20" height="20"><position x="700" y="390"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="17"><position x="700" y="400"/><position x="230" y="400"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Fault1</variable></coil>
            <rightPowerRail localId="19" width="10" height="40"><position x="790" y="380"/>
              <connectionPointIn><relPosition x="0" y="20"/><connection refLocalId="18"><position x="790" y="400"/><position x="720" y="400"/></connection></connectionPointIn></rightPowerRail>
            <comment localId="20" width="780" height="30"><position x="20" y="450"/><content><xhtml:p>Station 1: a jam or an overload latches the fault, and wins over reset.</xhtml:p></content></comment>
            <leftPowerRail localId="21" width="10" height="40"><position x="20" y="510"/><connectionPointOut formalParameter=""><relPosition x="10" y="20"/></connectionPointOut></leftPowerRail>
            <contact localId="22" width="20" height="20"><position x="90" y="520"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="21"><position x="90" y="530"/><position x="30" y="530"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Jammed1</variable></contact>
            <contact localId="23" width="20" height="20"><position x="90" y="570"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="21"><position x="90" y="580"/><position x="70" y="580"/><position x="70" y="530"/><position x="30" y="530"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Overload1</variable></contact>
            <coil localId="24" storage="set" width="20" height="20"><position x="700" y="520"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="22"><position x="700" y="530"/><position x="110" y="530"/></connection><connection refLocalId="23"><position x="700" y="530"/><position x="680" y="530"/><position x="680" y="580"/><position x="110" y="580"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Fault1</variable></coil>
            <rightPowerRail localId="25" width="10" height="40"><position x="790" y="510"/>
              <connectionPointIn><relPosition x="0" y="20"/><connection refLocalId="24"><position x="790" y="530"/><position x="720" y="530"/></connection></connectionPointIn></rightPowerRail>
            <comment localId="26" width="780" height="30"><position x="20" y="630"/><content><xhtml:p>Station 1: emergency stop and fault.</xhtml:p></content></comment>
            <leftPowerRail localId="27" width="10" height="40"><position x="20" y="690"/><connectionPointOut formalParameter=""><relPosition x="10" y="20"/></connectionPointOut></leftPowerRail>
            <contact localId="28" width="20" height="20"><position x="90" y="700"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="27"><position x="90" y="710"/><position x="30" y="710"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>EStopOk</variable></contact>
            <contact localId="29" negated="true" width="20" height="20"><position x="210" y="700"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="28"><position x="210" y="710"/><position x="110" y="710"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Fault1</variable></contact>
            <coil localId="30" width="20" height="20"><position x="700" y="700"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="29"><position x="700" y="710"/><position x="230" y="710"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Healthy1</variable></coil>
            <rightPowerRail localId="31" width="10" height="40"><position x="790" y="690"/>
              <connectionPointIn><relPosition x="0" y="20"/><connection refLocalId="30"><position x="790" y="710"/><position x="720" y="710"/></connection></connectionPointIn></rightPowerRail>
            <comment localId="32" width="780" height="30"><position x="20" y="760"/><content><xhtml:p>Station 1: never feed goods into a belt that stands still.</xhtml:p></content></comment>
            <leftPowerRail localId="33" width="10" height="40"><position x="20" y="820"/><connectionPointOut formalParameter=""><relPosition x="10" y="20"/></connectionPointOut></leftPowerRail>
            <contact localId="34" width="20" height="20"><position x="90" y="830"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="33"><position x="90" y="840"/><position x="30" y="840"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Healthy1</variable></contact>
            <contact localId="35" width="20" height="20"><position x="210" y="830"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="34"><position x="210" y="840"/><position x="110" y="840"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Motor2</variable></contact>
            <coil localId="36" width="20" height="20"><position x="700" y="830"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="35"><position x="700" y="840"/><position x="230" y="840"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Permit1</variable></coil>
            <rightPowerRail localId="37" width="10" height="40"><position x="790" y="820"/>
              <connectionPointIn><relPosition x="0" y="20"/><connection refLocalId="36"><position x="790" y="840"/><position x="720" y="840"/></connection></connectionPointIn></rightPowerRail>
            <comment localId="38" width="780" height="30"><position x="20" y="890"/><content><xhtml:p>Station 1: start with seal-in.</xhtml:p></content></comment>
            <leftPowerRail localId="39" width="10" height="40"><position x="20" y="950"/><connectionPointOut formalParameter=""><relPosition x="10" y="20"/></connectionPointOut></leftPowerRail>
            <contact localId="40" width="20" height="20"><position x="90" y="960"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="39"><position x="90" y="970"/><position x="30" y="970"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>StartPulse1</variable></contact>
            <contact localId="41" width="20" height="20"><position x="90" y="1010"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="39"><position x="90" y="1020"/><position x="70" y="1020"/><position x="70" y="970"/><position x="30" y="970"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Run1</variable></contact>
            <contact localId="42" negated="true" width="20" height="20"><position x="210" y="960"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="40"><position x="210" y="970"/><position x="110" y="970"/></connection><connection refLocalId="41"><position x="210" y="970"/><position x="190" y="970"/><position x="190" y="1020"/><position x="110" y="1020"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Stop1</variable></contact>
            <contact localId="43" width="20" height="20"><position x="330" y="960"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="42"><position x="330" y="970"/><position x="230" y="970"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Permit1</variable></contact>
            <coil localId="44" width="20" height="20"><position x="700" y="960"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="43"><position x="700" y="970"/><position x="350" y="970"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Run1</variable></coil>
            <rightPowerRail localId="45" width="10" height="40"><position x="790" y="950"/>
              <connectionPointIn><relPosition x="0" y="20"/><connection refLocalId="44"><position x="790" y="970"/><position x="720" y="970"/></connection></connectionPointIn></rightPowerRail>
            <comment localId="46" width="780" height="30"><position x="20" y="1070"/><content><xhtml:p>Station 1: contactor.</xhtml:p></content></comment>
            <leftPowerRail localId="47" width="10" height="40"><position x="20" y="1130"/><connectionPointOut formalParameter=""><relPosition x="10" y="20"/></connectionPointOut></leftPowerRail>
            <contact localId="48" width="20" height="20"><position x="90" y="1140"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="47"><position x="90" y="1150"/><position x="30" y="1150"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Run1</variable></contact>
            <coil localId="49" width="20" height="20"><position x="700" y="1140"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="48"><position x="700" y="1150"/><position x="110" y="1150"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Motor1</variable></coil>
            <rightPowerRail localId="50" width="10" height="40"><position x="790" y="1130"/>
              <connectionPointIn><relPosition x="0" y="20"/><connection refLocalId="49"><position x="790" y="1150"/><position x="720" y="1150"/></connection></connectionPointIn></rightPowerRail>
            <comment localId="51" width="780" height="30"><position x="20" y="1200"/><content><xhtml:p>Station 1: ready lamp.</xhtml:p></content></comment>
            <leftPowerRail localId="52" width="10" height="40"><position x="20" y="1260"/><connectionPointOut formalParameter=""><relPosition x="10" y="20"/></connectionPointOut></leftPowerRail>
            <contact localId="53" width="20" height="20"><position x="90" y="1270"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="52"><position x="90" y="1280"/><position x="30" y="1280"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Permit1</variable></contact>
            <contact localId="54" negated="true" width="20" height="20"><position x="210" y="1270"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="53"><position x="210" y="1280"/><position x="110" y="1280"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Run1</variable></contact>
            <coil localId="55" width="20" height="20"><position x="700" y="1270"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="54"><position x="700" y="1280"/><position x="230" y="1280"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>ReadyLamp1</variable></coil>
            <rightPowerRail localId="56" width="10" height="40"><position x="790" y="1260"/>
              <connectionPointIn><relPosition x="0" y="20"/><connection refLocalId="55"><position x="790" y="1280"/><position x="720" y="1280"/></connection></connectionPointIn></rightPowerRail>
            <comment localId="57" width="780" height="30"><position x="20" y="1330"/><content><xhtml:p>Station 1: fault lamp.</xhtml:p></content></comment>
            <leftPowerRail localId="58" width="10" height="40"><position x="20" y="1390"/><connectionPointOut formalParameter=""><relPosition x="10" y="20"/></connectionPointOut></leftPowerRail>
            <contact localId="59" width="20" height="20"><position x="90" y="1400"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="58"><position x="90" y="1410"/><position x="30" y="1410"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Fault1</variable></contact>
            <coil localId="60" width="20" height="20"><position x="700" y="1400"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="59"><position x="700" y="1410"/><position x="110" y="1410"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>FaultLamp1</variable></coil>
            <rightPowerRail localId="61" width="10" height="40"><position x="790" y="1390"/>
              <connectionPointIn><relPosition x="0" y="20"/><connection refLocalId="60"><position x="790" y="1410"/><position x="720" y="1410"/></connection></connectionPointIn></rightPowerRail>
            <comment localId="62" width="780" height="30"><position x="20" y="1460"/><content><xhtml:p>Station 2: only a new press starts it, so a stuck button cannot.</xhtml:p></content></comment>
            <leftPowerRail localId="63" width="10" height="40"><position x="20" y="1520"/><connectionPointOut formalParameter=""><relPosition x="10" y="20"/></connectionPointOut></leftPowerRail>
            <contact localId="64" edge="rising" width="20" height="20"><position x="90" y="1530"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="63"><position x="90" y="1540"/><position x="30" y="1540"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Start2</variable></contact>
            <coil localId="65" width="20" height="20"><position x="700" y="1530"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="64"><position x="700" y="1540"/><position x="110" y="1540"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>StartPulse2</variable></coil>
            <rightPowerRail localId="66" width="10" height="40"><position x="790" y="1520"/>
              <connectionPointIn><relPosition x="0" y="20"/><connection refLocalId="65"><position x="790" y="1540"/><position x="720" y="1540"/></connection></connectionPointIn></rightPowerRail>
            <comment localId="67" width="780" height="30"><position x="20" y="1590"/><content><xhtml:p>Station 2: an eye that stays blocked while the belt runs is a jam.</xhtml:p></content></comment>
            <leftPowerRail localId="68" width="10" height="40"><position x="20" y="1650"/><connectionPointOut formalParameter=""><relPosition x="10" y="20"/></connectionPointOut></leftPowerRail>
            <contact localId="69" width="20" height="20"><position x="90" y="1660"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="68"><position x="90" y="1670"/><position x="30" y="1670"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Motor2</variable></contact>
            <contact localId="70" width="20" height="20"><position x="210" y="1660"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="69"><position x="210" y="1670"/><position x="110" y="1670"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Eye2</variable></contact>
            <inVariable localId="71" width="70" height="20"><position x="290" y="1690"/><connectionPointOut><relPosition x="70" y="10"/></connectionPointOut><expression>T#2s</expression></inVariable>
            <block localId="72" typeName="TON" instanceName="JamTimer2" width="70" height="80"><position x="390" y="1640"/>
              <inputVariables>
                <variable formalParameter="IN"><connectionPointIn><relPosition x="0" y="30"/><connection refLocalId="70"><position x="390" y="1670"/><position x="230" y="1670"/></connection></connectionPointIn></variable>
                <variable formalParameter="PT"><connectionPointIn><relPosition x="0" y="60"/><connection refLocalId="71"><position x="390" y="1700"/><position x="360" y="1700"/></connection></connectionPointIn></variable>
              </inputVariables>
              <inOutVariables/>
              <outputVariables>
                <variable formalParameter="Q"><connectionPointOut><relPosition x="70" y="30"/></connectionPointOut></variable>
                <variable formalParameter="ET"><connectionPointOut><relPosition x="70" y="60"/></connectionPointOut></variable>
              </outputVariables></block>
            <coil localId="73" width="20" height="20"><position x="700" y="1660"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="72" formalParameter="Q"><position x="700" y="1670"/><position x="460" y="1670"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Jammed2</variable></coil>
            <rightPowerRail localId="74" width="10" height="40"><position x="790" y="1650"/>
              <connectionPointIn><relPosition x="0" y="20"/><connection refLocalId="73"><position x="790" y="1670"/><position x="720" y="1670"/></connection></connectionPointIn></rightPowerRail>
            <comment localId="75" width="780" height="30"><position x="20" y="1760"/><content><xhtml:p>Station 2: reset works once the eye is clear.</xhtml:p></content></comment>
            <leftPowerRail localId="76" width="10" height="40"><position x="20" y="1820"/><connectionPointOut formalParameter=""><relPosition x="10" y="20"/></connectionPointOut></leftPowerRail>
            <contact localId="77" width="20" height="20"><position x="90" y="1830"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="76"><position x="90" y="1840"/><position x="30" y="1840"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Reset</variable></contact>
            <contact localId="78" negated="true" width="20" height="20"><position x="210" y="1830"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="77"><position x="210" y="1840"/><position x="110" y="1840"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Eye2</variable></contact>
            <coil localId="79" storage="reset" width="20" height="20"><position x="700" y="1830"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="78"><position x="700" y="1840"/><position x="230" y="1840"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Fault2</variable></coil>
            <rightPowerRail localId="80" width="10" height="40"><position x="790" y="1820"/>
              <connectionPointIn><relPosition x="0" y="20"/><connection refLocalId="79"><position x="790" y="1840"/><position x="720" y="1840"/></connection></connectionPointIn></rightPowerRail>
            <comment localId="81" width="780" height="30"><position x="20" y="1890"/><content><xhtml:p>Station 2: a jam or an overload latches the fault, and wins over reset.</xhtml:p></content></comment>
            <leftPowerRail localId="82" width="10" height="40"><position x="20" y="1950"/><connectionPointOut formalParameter=""><relPosition x="10" y="20"/></connectionPointOut></leftPowerRail>
            <contact localId="83" width="20" height="20"><position x="90" y="1960"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="82"><position x="90" y="1970"/><position x="30" y="1970"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Jammed2</variable></contact>
            <contact localId="84" width="20" height="20"><position x="90" y="2010"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="82"><position x="90" y="2020"/><position x="70" y="2020"/><position x="70" y="1970"/><position x="30" y="1970"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Overload2</variable></contact>
            <coil localId="85" storage="set" width="20" height="20"><position x="700" y="1960"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="83"><position x="700" y="1970"/><position x="110" y="1970"/></connection><connection refLocalId="84"><position x="700" y="1970"/><position x="680" y="1970"/><position x="680" y="2020"/><position x="110" y="2020"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Fault2</variable></coil>
            <rightPowerRail localId="86" width="10" height="40"><position x="790" y="1950"/>
              <connectionPointIn><relPosition x="0" y="20"/><connection refLocalId="85"><position x="790" y="1970"/><position x="720" y="1970"/></connection></connectionPointIn></rightPowerRail>
            <comment localId="87" width="780" height="30"><position x="20" y="2070"/><content><xhtml:p>Station 2: emergency stop and fault.</xhtml:p></content></comment>
            <leftPowerRail localId="88" width="10" height="40"><position x="20" y="2130"/><connectionPointOut formalParameter=""><relPosition x="10" y="20"/></connectionPointOut></leftPowerRail>
            <contact localId="89" width="20" height="20"><position x="90" y="2140"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="88"><position x="90" y="2150"/><position x="30" y="2150"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>EStopOk</variable></contact>
            <contact localId="90" negated="true" width="20" height="20"><position x="210" y="2140"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="89"><position x="210" y="2150"/><position x="110" y="2150"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Fault2</variable></contact>
            <coil localId="91" width="20" height="20"><position x="700" y="2140"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="90"><position x="700" y="2150"/><position x="230" y="2150"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Healthy2</variable></coil>
            <rightPowerRail localId="92" width="10" height="40"><position x="790" y="2130"/>
              <connectionPointIn><relPosition x="0" y="20"/><connection refLocalId="91"><position x="790" y="2150"/><position x="720" y="2150"/></connection></connectionPointIn></rightPowerRail>
            <comment localId="93" width="780" height="30"><position x="20" y="2200"/><content><xhtml:p>Station 2: never feed goods into a belt that stands still.</xhtml:p></content></comment>
            <leftPowerRail localId="94" width="10" height="40"><position x="20" y="2260"/><connectionPointOut formalParameter=""><relPosition x="10" y="20"/></connectionPointOut></leftPowerRail>
            <contact localId="95" width="20" height="20"><position x="90" y="2270"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="94"><position x="90" y="2280"/><position x="30" y="2280"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Healthy2</variable></contact>
            <contact localId="96" width="20" height="20"><position x="210" y="2270"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="95"><position x="210" y="2280"/><position x="110" y="2280"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Motor3</variable></contact>
            <coil localId="97" width="20" height="20"><position x="700" y="2270"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="96"><position x="700" y="2280"/><position x="230" y="2280"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Permit2</variable></coil>
            <rightPowerRail localId="98" width="10" height="40"><position x="790" y="2260"/>
              <connectionPointIn><relPosition x="0" y="20"/><connection refLocalId="97"><position x="790" y="2280"/><position x="720" y="2280"/></connection></connectionPointIn></rightPowerRail>
            <comment localId="99" width="780" height="30"><position x="20" y="2330"/><content><xhtml:p>Station 2: start with seal-in.</xhtml:p></content></comment>
            <leftPowerRail localId="100" width="10" height="40"><position x="20" y="2390"/><connectionPointOut formalParameter=""><relPosition x="10" y="20"/></connectionPointOut></leftPowerRail>
            <contact localId="101" width="20" height="20"><position x="90" y="2400"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="100"><position x="90" y="2410"/><position x="30" y="2410"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>StartPulse2</variable></contact>
            <contact localId="102" width="20" height="20"><position x="90" y="2450"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="100"><position x="90" y="2460"/><position x="70" y="2460"/><position x="70" y="2410"/><position x="30" y="2410"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Run2</variable></contact>
            <contact localId="103" negated="true" width="20" height="20"><position x="210" y="2400"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="101"><position x="210" y="2410"/><position x="110" y="2410"/></connection><connection refLocalId="102"><position x="210" y="2410"/><position x="190" y="2410"/><position x="190" y="2460"/><position x="110" y="2460"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Stop2</variable></contact>
            <contact localId="104" width="20" height="20"><position x="330" y="2400"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="103"><position x="330" y="2410"/><position x="230" y="2410"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Permit2</variable></contact>
            <coil localId="105" width="20" height="20"><position x="700" y="2400"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="104"><position x="700" y="2410"/><position x="350" y="2410"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Run2</variable></coil>
            <rightPowerRail localId="106" width="10" height="40"><position x="790" y="2390"/>
              <connectionPointIn><relPosition x="0" y="20"/><connection refLocalId="105"><position x="790" y="2410"/><position x="720" y="2410"/></connection></connectionPointIn></rightPowerRail>
            <comment localId="107" width="780" height="30"><position x="20" y="2510"/><content><xhtml:p>Station 2: contactor.</xhtml:p></content></comment>
            <leftPowerRail localId="108" width="10" height="40"><position x="20" y="2570"/><connectionPointOut formalParameter=""><relPosition x="10" y="20"/></connectionPointOut></leftPowerRail>
            <contact localId="109" width="20" height="20"><position x="90" y="2580"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="108"><position x="90" y="2590"/><position x="30" y="2590"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Run2</variable></contact>
            <coil localId="110" width="20" height="20"><position x="700" y="2580"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="109"><position x="700" y="2590"/><position x="110" y="2590"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Motor2</variable></coil>
            <rightPowerRail localId="111" width="10" height="40"><position x="790" y="2570"/>
              <connectionPointIn><relPosition x="0" y="20"/><connection refLocalId="110"><position x="790" y="2590"/><position x="720" y="2590"/></connection></connectionPointIn></rightPowerRail>
            <comment localId="112" width="780" height="30"><position x="20" y="2640"/><content><xhtml:p>Station 2: ready lamp.</xhtml:p></content></comment>
            <leftPowerRail localId="113" width="10" height="40"><position x="20" y="2700"/><connectionPointOut formalParameter=""><relPosition x="10" y="20"/></connectionPointOut></leftPowerRail>
            <contact localId="114" width="20" height="20"><position x="90" y="2710"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="113"><position x="90" y="2720"/><position x="30" y="2720"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Permit2</variable></contact>
            <contact localId="115" negated="true" width="20" height="20"><position x="210" y="2710"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="114"><position x="210" y="2720"/><position x="110" y="2720"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Run2</variable></contact>
            <coil localId="116" width="20" height="20"><position x="700" y="2710"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="115"><position x="700" y="2720"/><position x="230" y="2720"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>ReadyLamp2</variable></coil>
            <rightPowerRail localId="117" width="10" height="40"><position x="790" y="2700"/>
              <connectionPointIn><relPosition x="0" y="20"/><connection refLocalId="116"><position x="790" y="2720"/><position x="720" y="2720"/></connection></connectionPointIn></rightPowerRail>
            <comment localId="118" width="780" height="30"><position x="20" y="2770"/><content><xhtml:p>Station 2: fault lamp.</xhtml:p></content></comment>
            <leftPowerRail localId="119" width="10" height="40"><position x="20" y="2830"/><connectionPointOut formalParameter=""><relPosition x="10" y="20"/></connectionPointOut></leftPowerRail>
            <contact localId="120" width="20" height="20"><position x="90" y="2840"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="119"><position x="90" y="2850"/><position x="30" y="2850"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Fault2</variable></contact>
            <coil localId="121" width="20" height="20"><position x="700" y="2840"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="120"><position x="700" y="2850"/><position x="110" y="2850"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>FaultLamp2</variable></coil>
            <rightPowerRail localId="122" width="10" height="40"><position x="790" y="2830"/>
              <connectionPointIn><relPosition x="0" y="20"/><connection refLocalId="121"><position x="790" y="2850"/><position x="720" y="2850"/></connection></connectionPointIn></rightPowerRail>
            <comment localId="123" width="780" height="30"><position x="20" y="2900"/><content><xhtml:p>Station 3: only a new press starts it, so a stuck button cannot.</xhtml:p></content></comment>
            <leftPowerRail localId="124" width="10" height="40"><position x="20" y="2960"/><connectionPointOut formalParameter=""><relPosition x="10" y="20"/></connectionPointOut></leftPowerRail>
            <contact localId="125" edge="rising" width="20" height="20"><position x="90" y="2970"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="124"><position x="90" y="2980"/><position x="30" y="2980"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Start3</variable></contact>
            <coil localId="126" width="20" height="20"><position x="700" y="2970"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="125"><position x="700" y="2980"/><position x="110" y="2980"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>StartPulse3</variable></coil>
            <rightPowerRail localId="127" width="10" height="40"><position x="790" y="2960"/>
              <connectionPointIn><relPosition x="0" y="20"/><connection refLocalId="126"><position x="790" y="2980"/><position x="720" y="2980"/></connection></connectionPointIn></rightPowerRail>
            <comment localId="128" width="780" height="30"><position x="20" y="3030"/><content><xhtml:p>Station 3: an eye that stays blocked while the belt runs is a jam.</xhtml:p></content></comment>
            <leftPowerRail localId="129" width="10" height="40"><position x="20" y="3090"/><connectionPointOut formalParameter=""><relPosition x="10" y="20"/></connectionPointOut></leftPowerRail>
            <contact localId="130" width="20" height="20"><position x="90" y="3100"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="129"><position x="90" y="3110"/><position x="30" y="3110"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Motor3</variable></contact>
            <contact localId="131" width="20" height="20"><position x="210" y="3100"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="130"><position x="210" y="3110"/><position x="110" y="3110"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Eye3</variable></contact>
            <inVariable localId="132" width="70" height="20"><position x="290" y="3130"/><connectionPointOut><relPosition x="70" y="10"/></connectionPointOut><expression>T#2s</expression></inVariable>
            <block localId="133" typeName="TON" instanceName="JamTimer3" width="70" height="80"><position x="390" y="3080"/>
              <inputVariables>
                <variable formalParameter="IN"><connectionPointIn><relPosition x="0" y="30"/><connection refLocalId="131"><position x="390" y="3110"/><position x="230" y="3110"/></connection></connectionPointIn></variable>
                <variable formalParameter="PT"><connectionPointIn><relPosition x="0" y="60"/><connection refLocalId="132"><position x="390" y="3140"/><position x="360" y="3140"/></connection></connectionPointIn></variable>
              </inputVariables>
              <inOutVariables/>
              <outputVariables>
                <variable formalParameter="Q"><connectionPointOut><relPosition x="70" y="30"/></connectionPointOut></variable>
                <variable formalParameter="ET"><connectionPointOut><relPosition x="70" y="60"/></connectionPointOut></variable>
              </outputVariables></block>
            <coil localId="134" width="20" height="20"><position x="700" y="3100"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="133" formalParameter="Q"><position x="700" y="3110"/><position x="460" y="3110"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Jammed3</variable></coil>
            <rightPowerRail localId="135" width="10" height="40"><position x="790" y="3090"/>
              <connectionPointIn><relPosition x="0" y="20"/><connection refLocalId="134"><position x="790" y="3110"/><position x="720" y="3110"/></connection></connectionPointIn></rightPowerRail>
            <comment localId="136" width="780" height="30"><position x="20" y="3200"/><content><xhtml:p>Station 3: reset works once the eye is clear.</xhtml:p></content></comment>
            <leftPowerRail localId="137" width="10" height="40"><position x="20" y="3260"/><connectionPointOut formalParameter=""><relPosition x="10" y="20"/></connectionPointOut></leftPowerRail>
            <contact localId="138" width="20" height="20"><position x="90" y="3270"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="137"><position x="90" y="3280"/><position x="30" y="3280"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Reset</variable></contact>
            <contact localId="139" negated="true" width="20" height="20"><position x="210" y="3270"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="138"><position x="210" y="3280"/><position x="110" y="3280"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Eye3</variable></contact>
            <coil localId="140" storage="reset" width="20" height="20"><position x="700" y="3270"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="139"><position x="700" y="3280"/><position x="230" y="3280"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Fault3</variable></coil>
            <rightPowerRail localId="141" width="10" height="40"><position x="790" y="3260"/>
              <connectionPointIn><relPosition x="0" y="20"/><connection refLocalId="140"><position x="790" y="3280"/><position x="720" y="3280"/></connection></connectionPointIn></rightPowerRail>
            <comment localId="142" width="780" height="30"><position x="20" y="3330"/><content><xhtml:p>Station 3: a jam or an overload latches the fault, and wins over reset.</xhtml:p></content></comment>
            <leftPowerRail localId="143" width="10" height="40"><position x="20" y="3390"/><connectionPointOut formalParameter=""><relPosition x="10" y="20"/></connectionPointOut></leftPowerRail>
            <contact localId="144" width="20" height="20"><position x="90" y="3400"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="143"><position x="90" y="3410"/><position x="30" y="3410"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Jammed3</variable></contact>
            <contact localId="145" width="20" height="20"><position x="90" y="3450"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="143"><position x="90" y="3460"/><position x="70" y="3460"/><position x="70" y="3410"/><position x="30" y="3410"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Overload3</variable></contact>
            <coil localId="146" storage="set" width="20" height="20"><position x="700" y="3400"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="144"><position x="700" y="3410"/><position x="110" y="3410"/></connection><connection refLocalId="145"><position x="700" y="3410"/><position x="680" y="3410"/><position x="680" y="3460"/><position x="110" y="3460"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Fault3</variable></coil>
            <rightPowerRail localId="147" width="10" height="40"><position x="790" y="3390"/>
              <connectionPointIn><relPosition x="0" y="20"/><connection refLocalId="146"><position x="790" y="3410"/><position x="720" y="3410"/></connection></connectionPointIn></rightPowerRail>
            <comment localId="148" width="780" height="30"><position x="20" y="3510"/><content><xhtml:p>Station 3: emergency stop and fault.</xhtml:p></content></comment>
            <leftPowerRail localId="149" width="10" height="40"><position x="20" y="3570"/><connectionPointOut formalParameter=""><relPosition x="10" y="20"/></connectionPointOut></leftPowerRail>
            <contact localId="150" width="20" height="20"><position x="90" y="3580"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="149"><position x="90" y="3590"/><position x="30" y="3590"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>EStopOk</variable></contact>
            <contact localId="151" negated="true" width="20" height="20"><position x="210" y="3580"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="150"><position x="210" y="3590"/><position x="110" y="3590"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Fault3</variable></contact>
            <coil localId="152" width="20" height="20"><position x="700" y="3580"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="151"><position x="700" y="3590"/><position x="230" y="3590"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Healthy3</variable></coil>
            <rightPowerRail localId="153" width="10" height="40"><position x="790" y="3570"/>
              <connectionPointIn><relPosition x="0" y="20"/><connection refLocalId="152"><position x="790" y="3590"/><position x="720" y="3590"/></connection></connectionPointIn></rightPowerRail>
            <comment localId="154" width="780" height="30"><position x="20" y="3640"/><content><xhtml:p>Station 3: never feed goods into a belt that stands still.</xhtml:p></content></comment>
            <leftPowerRail localId="155" width="10" height="40"><position x="20" y="3700"/><connectionPointOut formalParameter=""><relPosition x="10" y="20"/></connectionPointOut></leftPowerRail>
            <contact localId="156" width="20" height="20"><position x="90" y="3710"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="155"><position x="90" y="3720"/><position x="30" y="3720"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Healthy3</variable></contact>
            <contact localId="157" width="20" height="20"><position x="210" y="3710"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="156"><position x="210" y="3720"/><position x="110" y="3720"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Motor4</variable></contact>
            <coil localId="158" width="20" height="20"><position x="700" y="3710"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="157"><position x="700" y="3720"/><position x="230" y="3720"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Permit3</variable></coil>
            <rightPowerRail localId="159" width="10" height="40"><position x="790" y="3700"/>
              <connectionPointIn><relPosition x="0" y="20"/><connection refLocalId="158"><position x="790" y="3720"/><position x="720" y="3720"/></connection></connectionPointIn></rightPowerRail>
            <comment localId="160" width="780" height="30"><position x="20" y="3770"/><content><xhtml:p>Station 3: start with seal-in.</xhtml:p></content></comment>
            <leftPowerRail localId="161" width="10" height="40"><position x="20" y="3830"/><connectionPointOut formalParameter=""><relPosition x="10" y="20"/></connectionPointOut></leftPowerRail>
            <contact localId="162" width="20" height="20"><position x="90" y="3840"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="161"><position x="90" y="3850"/><position x="30" y="3850"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>StartPulse3</variable></contact>
            <contact localId="163" width="20" height="20"><position x="90" y="3890"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="161"><position x="90" y="3900"/><position x="70" y="3900"/><position x="70" y="3850"/><position x="30" y="3850"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Run3</variable></contact>
            <contact localId="164" negated="true" width="20" height="20"><position x="210" y="3840"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="162"><position x="210" y="3850"/><position x="110" y="3850"/></connection><connection refLocalId="163"><position x="210" y="3850"/><position x="190" y="3850"/><position x="190" y="3900"/><position x="110" y="3900"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Stop3</variable></contact>
            <contact localId="165" width="20" height="20"><position x="330" y="3840"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="164"><position x="330" y="3850"/><position x="230" y="3850"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Permit3</variable></contact>
            <coil localId="166" width="20" height="20"><position x="700" y="3840"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="165"><position x="700" y="3850"/><position x="350" y="3850"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Run3</variable></coil>
            <rightPowerRail localId="167" width="10" height="40"><position x="790" y="3830"/>
              <connectionPointIn><relPosition x="0" y="20"/><connection refLocalId="166"><position x="790" y="3850"/><position x="720" y="3850"/></connection></connectionPointIn></rightPowerRail>
            <comment localId="168" width="780" height="30"><position x="20" y="3950"/><content><xhtml:p>Station 3: contactor.</xhtml:p></content></comment>
            <leftPowerRail localId="169" width="10" height="40"><position x="20" y="4010"/><connectionPointOut formalParameter=""><relPosition x="10" y="20"/></connectionPointOut></leftPowerRail>
            <contact localId="170" width="20" height="20"><position x="90" y="4020"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="169"><position x="90" y="4030"/><position x="30" y="4030"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Run3</variable></contact>
            <coil localId="171" width="20" height="20"><position x="700" y="4020"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="170"><position x="700" y="4030"/><position x="110" y="4030"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Motor3</variable></coil>
            <rightPowerRail localId="172" width="10" height="40"><position x="790" y="4010"/>
              <connectionPointIn><relPosition x="0" y="20"/><connection refLocalId="171"><position x="790" y="4030"/><position x="720" y="4030"/></connection></connectionPointIn></rightPowerRail>
            <comment localId="173" width="780" height="30"><position x="20" y="4080"/><content><xhtml:p>Station 3: ready lamp.</xhtml:p></content></comment>
            <leftPowerRail localId="174" width="10" height="40"><position x="20" y="4140"/><connectionPointOut formalParameter=""><relPosition x="10" y="20"/></connectionPointOut></leftPowerRail>
            <contact localId="175" width="20" height="20"><position x="90" y="4150"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="174"><position x="90" y="4160"/><position x="30" y="4160"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Permit3</variable></contact>
            <contact localId="176" negated="true" width="20" height="20"><position x="210" y="4150"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="175"><position x="210" y="4160"/><position x="110" y="4160"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Run3</variable></contact>
            <coil localId="177" width="20" height="20"><position x="700" y="4150"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="176"><position x="700" y="4160"/><position x="230" y="4160"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>ReadyLamp3</variable></coil>
            <rightPowerRail localId="178" width="10" height="40"><position x="790" y="4140"/>
              <connectionPointIn><relPosition x="0" y="20"/><connection refLocalId="177"><position x="790" y="4160"/><position x="720" y="4160"/></connection></connectionPointIn></rightPowerRail>
            <comment localId="179" width="780" height="30"><position x="20" y="4210"/><content><xhtml:p>Station 3: fault lamp.</xhtml:p></content></comment>
            <leftPowerRail localId="180" width="10" height="40"><position x="20" y="4270"/><connectionPointOut formalParameter=""><relPosition x="10" y="20"/></connectionPointOut></leftPowerRail>
            <contact localId="181" width="20" height="20"><position x="90" y="4280"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="180"><position x="90" y="4290"/><position x="30" y="4290"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Fault3</variable></contact>
            <coil localId="182" width="20" height="20"><position x="700" y="4280"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="181"><position x="700" y="4290"/><position x="110" y="4290"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>FaultLamp3</variable></coil>
            <rightPowerRail localId="183" width="10" height="40"><position x="790" y="4270"/>
              <connectionPointIn><relPosition x="0" y="20"/><connection refLocalId="182"><position x="790" y="4290"/><position x="720" y="4290"/></connection></connectionPointIn></rightPowerRail>
            <comment localId="184" width="780" height="30"><position x="20" y="4340"/><content><xhtml:p>Station 4: only a new press starts it, so a stuck button cannot.</xhtml:p></content></comment>
            <leftPowerRail localId="185" width="10" height="40"><position x="20" y="4400"/><connectionPointOut formalParameter=""><relPosition x="10" y="20"/></connectionPointOut></leftPowerRail>
            <contact localId="186" edge="rising" width="20" height="20"><position x="90" y="4410"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="185"><position x="90" y="4420"/><position x="30" y="4420"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Start4</variable></contact>
            <coil localId="187" width="20" height="20"><position x="700" y="4410"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="186"><position x="700" y="4420"/><position x="110" y="4420"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>StartPulse4</variable></coil>
            <rightPowerRail localId="188" width="10" height="40"><position x="790" y="4400"/>
              <connectionPointIn><relPosition x="0" y="20"/><connection refLocalId="187"><position x="790" y="4420"/><position x="720" y="4420"/></connection></connectionPointIn></rightPowerRail>
            <comment localId="189" width="780" height="30"><position x="20" y="4470"/><content><xhtml:p>Station 4: an eye that stays blocked while the belt runs is a jam.</xhtml:p></content></comment>
            <leftPowerRail localId="190" width="10" height="40"><position x="20" y="4530"/><connectionPointOut formalParameter=""><relPosition x="10" y="20"/></connectionPointOut></leftPowerRail>
            <contact localId="191" width="20" height="20"><position x="90" y="4540"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="190"><position x="90" y="4550"/><position x="30" y="4550"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Motor4</variable></contact>
            <contact localId="192" width="20" height="20"><position x="210" y="4540"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="191"><position x="210" y="4550"/><position x="110" y="4550"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Eye4</variable></contact>
            <inVariable localId="193" width="70" height="20"><position x="290" y="4570"/><connectionPointOut><relPosition x="70" y="10"/></connectionPointOut><expression>T#2s</expression></inVariable>
            <block localId="194" typeName="TON" instanceName="JamTimer4" width="70" height="80"><position x="390" y="4520"/>
              <inputVariables>
                <variable formalParameter="IN"><connectionPointIn><relPosition x="0" y="30"/><connection refLocalId="192"><position x="390" y="4550"/><position x="230" y="4550"/></connection></connectionPointIn></variable>
                <variable formalParameter="PT"><connectionPointIn><relPosition x="0" y="60"/><connection refLocalId="193"><position x="390" y="4580"/><position x="360" y="4580"/></connection></connectionPointIn></variable>
              </inputVariables>
              <inOutVariables/>
              <outputVariables>
                <variable formalParameter="Q"><connectionPointOut><relPosition x="70" y="30"/></connectionPointOut></variable>
                <variable formalParameter="ET"><connectionPointOut><relPosition x="70" y="60"/></connectionPointOut></variable>
              </outputVariables></block>
            <coil localId="195" width="20" height="20"><position x="700" y="4540"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="194" formalParameter="Q"><position x="700" y="4550"/><position x="460" y="4550"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Jammed4</variable></coil>
            <rightPowerRail localId="196" width="10" height="40"><position x="790" y="4530"/>
              <connectionPointIn><relPosition x="0" y="20"/><connection refLocalId="195"><position x="790" y="4550"/><position x="720" y="4550"/></connection></connectionPointIn></rightPowerRail>
            <comment localId="197" width="780" height="30"><position x="20" y="4640"/><content><xhtml:p>Station 4: reset works once the eye is clear.</xhtml:p></content></comment>
            <leftPowerRail localId="198" width="10" height="40"><position x="20" y="4700"/><connectionPointOut formalParameter=""><relPosition x="10" y="20"/></connectionPointOut></leftPowerRail>
            <contact localId="199" width="20" height="20"><position x="90" y="4710"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="198"><position x="90" y="4720"/><position x="30" y="4720"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Reset</variable></contact>
            <contact localId="200" negated="true" width="20" height="20"><position x="210" y="4710"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="199"><position x="210" y="4720"/><position x="110" y="4720"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Eye4</variable></contact>
            <coil localId="201" storage="reset" width="20" height="20"><position x="700" y="4710"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="200"><position x="700" y="4720"/><position x="230" y="4720"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Fault4</variable></coil>
            <rightPowerRail localId="202" width="10" height="40"><position x="790" y="4700"/>
              <connectionPointIn><relPosition x="0" y="20"/><connection refLocalId="201"><position x="790" y="4720"/><position x="720" y="4720"/></connection></connectionPointIn></rightPowerRail>
            <comment localId="203" width="780" height="30"><position x="20" y="4770"/><content><xhtml:p>Station 4: a jam or an overload latches the fault, and wins over reset.</xhtml:p></content></comment>
            <leftPowerRail localId="204" width="10" height="40"><position x="20" y="4830"/><connectionPointOut formalParameter=""><relPosition x="10" y="20"/></connectionPointOut></leftPowerRail>
            <contact localId="205" width="20" height="20"><position x="90" y="4840"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="204"><position x="90" y="4850"/><position x="30" y="4850"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Jammed4</variable></contact>
            <contact localId="206" width="20" height="20"><position x="90" y="4890"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="204"><position x="90" y="4900"/><position x="70" y="4900"/><position x="70" y="4850"/><position x="30" y="4850"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Overload4</variable></contact>
            <coil localId="207" storage="set" width="20" height="20"><position x="700" y="4840"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="205"><position x="700" y="4850"/><position x="110" y="4850"/></connection><connection refLocalId="206"><position x="700" y="4850"/><position x="680" y="4850"/><position x="680" y="4900"/><position x="110" y="4900"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Fault4</variable></coil>
            <rightPowerRail localId="208" width="10" height="40"><position x="790" y="4830"/>
              <connectionPointIn><relPosition x="0" y="20"/><connection refLocalId="207"><position x="790" y="4850"/><position x="720" y="4850"/></connection></connectionPointIn></rightPowerRail>
            <comment localId="209" width="780" height="30"><position x="20" y="4950"/><content><xhtml:p>Station 4: emergency stop and fault.</xhtml:p></content></comment>
            <leftPowerRail localId="210" width="10" height="40"><position x="20" y="5010"/><connectionPointOut formalParameter=""><relPosition x="10" y="20"/></connectionPointOut></leftPowerRail>
            <contact localId="211" width="20" height="20"><position x="90" y="5020"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="210"><position x="90" y="5030"/><position x="30" y="5030"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>EStopOk</variable></contact>
            <contact localId="212" negated="true" width="20" height="20"><position x="210" y="5020"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="211"><position x="210" y="5030"/><position x="110" y="5030"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Fault4</variable></contact>
            <coil localId="213" width="20" height="20"><position x="700" y="5020"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="212"><position x="700" y="5030"/><position x="230" y="5030"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Healthy4</variable></coil>
            <rightPowerRail localId="214" width="10" height="40"><position x="790" y="5010"/>
              <connectionPointIn><relPosition x="0" y="20"/><connection refLocalId="213"><position x="790" y="5030"/><position x="720" y="5030"/></connection></connectionPointIn></rightPowerRail>
            <comment localId="215" width="780" height="30"><position x="20" y="5080"/><content><xhtml:p>Station 4: never feed goods into a belt that stands still.</xhtml:p></content></comment>
            <leftPowerRail localId="216" width="10" height="40"><position x="20" y="5140"/><connectionPointOut formalParameter=""><relPosition x="10" y="20"/></connectionPointOut></leftPowerRail>
            <contact localId="217" width="20" height="20"><position x="90" y="5150"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="216"><position x="90" y="5160"/><position x="30" y="5160"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Healthy4</variable></contact>
            <contact localId="218" width="20" height="20"><position x="210" y="5150"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="217"><position x="210" y="5160"/><position x="110" y="5160"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Motor5</variable></contact>
            <coil localId="219" width="20" height="20"><position x="700" y="5150"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="218"><position x="700" y="5160"/><position x="230" y="5160"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Permit4</variable></coil>
            <rightPowerRail localId="220" width="10" height="40"><position x="790" y="5140"/>
              <connectionPointIn><relPosition x="0" y="20"/><connection refLocalId="219"><position x="790" y="5160"/><position x="720" y="5160"/></connection></connectionPointIn></rightPowerRail>
            <comment localId="221" width="780" height="30"><position x="20" y="5210"/><content><xhtml:p>Station 4: start with seal-in.</xhtml:p></content></comment>
            <leftPowerRail localId="222" width="10" height="40"><position x="20" y="5270"/><connectionPointOut formalParameter=""><relPosition x="10" y="20"/></connectionPointOut></leftPowerRail>
            <contact localId="223" width="20" height="20"><position x="90" y="5280"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="222"><position x="90" y="5290"/><position x="30" y="5290"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>StartPulse4</variable></contact>
            <contact localId="224" width="20" height="20"><position x="90" y="5330"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="222"><position x="90" y="5340"/><position x="70" y="5340"/><position x="70" y="5290"/><position x="30" y="5290"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Run4</variable></contact>
            <contact localId="225" negated="true" width="20" height="20"><position x="210" y="5280"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="223"><position x="210" y="5290"/><position x="110" y="5290"/></connection><connection refLocalId="224"><position x="210" y="5290"/><position x="190" y="5290"/><position x="190" y="5340"/><position x="110" y="5340"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Stop4</variable></contact>
            <contact localId="226" width="20" height="20"><position x="330" y="5280"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="225"><position x="330" y="5290"/><position x="230" y="5290"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Permit4</variable></contact>
            <coil localId="227" width="20" height="20"><position x="700" y="5280"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="226"><position x="700" y="5290"/><position x="350" y="5290"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Run4</variable></coil>
            <rightPowerRail localId="228" width="10" height="40"><position x="790" y="5270"/>
              <connectionPointIn><relPosition x="0" y="20"/><connection refLocalId="227"><position x="790" y="5290"/><position x="720" y="5290"/></connection></connectionPointIn></rightPowerRail>
            <comment localId="229" width="780" height="30"><position x="20" y="5390"/><content><xhtml:p>Station 4: contactor.</xhtml:p></content></comment>
            <leftPowerRail localId="230" width="10" height="40"><position x="20" y="5450"/><connectionPointOut formalParameter=""><relPosition x="10" y="20"/></connectionPointOut></leftPowerRail>
            <contact localId="231" width="20" height="20"><position x="90" y="5460"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="230"><position x="90" y="5470"/><position x="30" y="5470"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Run4</variable></contact>
            <coil localId="232" width="20" height="20"><position x="700" y="5460"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="231"><position x="700" y="5470"/><position x="110" y="5470"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Motor4</variable></coil>
            <rightPowerRail localId="233" width="10" height="40"><position x="790" y="5450"/>
              <connectionPointIn><relPosition x="0" y="20"/><connection refLocalId="232"><position x="790" y="5470"/><position x="720" y="5470"/></connection></connectionPointIn></rightPowerRail>
            <comment localId="234" width="780" height="30"><position x="20" y="5520"/><content><xhtml:p>Station 4: ready lamp.</xhtml:p></content></comment>
            <leftPowerRail localId="235" width="10" height="40"><position x="20" y="5580"/><connectionPointOut formalParameter=""><relPosition x="10" y="20"/></connectionPointOut></leftPowerRail>
            <contact localId="236" width="20" height="20"><position x="90" y="5590"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="235"><position x="90" y="5600"/><position x="30" y="5600"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Permit4</variable></contact>
            <contact localId="237" negated="true" width="20" height="20"><position x="210" y="5590"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="236"><position x="210" y="5600"/><position x="110" y="5600"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Run4</variable></contact>
            <coil localId="238" width="20" height="20"><position x="700" y="5590"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="237"><position x="700" y="5600"/><position x="230" y="5600"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>ReadyLamp4</variable></coil>
            <rightPowerRail localId="239" width="10" height="40"><position x="790" y="5580"/>
              <connectionPointIn><relPosition x="0" y="20"/><connection refLocalId="238"><position x="790" y="5600"/><position x="720" y="5600"/></connection></connectionPointIn></rightPowerRail>
            <comment localId="240" width="780" height="30"><position x="20" y="5650"/><content><xhtml:p>Station 4: fault lamp.</xhtml:p></content></comment>
            <leftPowerRail localId="241" width="10" height="40"><position x="20" y="5710"/><connectionPointOut formalParameter=""><relPosition x="10" y="20"/></connectionPointOut></leftPowerRail>
            <contact localId="242" width="20" height="20"><position x="90" y="5720"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="241"><position x="90" y="5730"/><position x="30" y="5730"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Fault4</variable></contact>
            <coil localId="243" width="20" height="20"><position x="700" y="5720"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="242"><position x="700" y="5730"/><position x="110" y="5730"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>FaultLamp4</variable></coil>
            <rightPowerRail localId="244" width="10" height="40"><position x="790" y="5710"/>
              <connectionPointIn><relPosition x="0" y="20"/><connection refLocalId="243"><position x="790" y="5730"/><position x="720" y="5730"/></connection></connectionPointIn></rightPowerRail>
            <comment localId="245" width="780" height="30"><position x="20" y="5780"/><content><xhtml:p>Station 5: only a new press starts it, so a stuck button cannot.</xhtml:p></content></comment>
            <leftPowerRail localId="246" width="10" height="40"><position x="20" y="5840"/><connectionPointOut formalParameter=""><relPosition x="10" y="20"/></connectionPointOut></leftPowerRail>
            <contact localId="247" edge="rising" width="20" height="20"><position x="90" y="5850"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="246"><position x="90" y="5860"/><position x="30" y="5860"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Start5</variable></contact>
            <coil localId="248" width="20" height="20"><position x="700" y="5850"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="247"><position x="700" y="5860"/><position x="110" y="5860"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>StartPulse5</variable></coil>
            <rightPowerRail localId="249" width="10" height="40"><position x="790" y="5840"/>
              <connectionPointIn><relPosition x="0" y="20"/><connection refLocalId="248"><position x="790" y="5860"/><position x="720" y="5860"/></connection></connectionPointIn></rightPowerRail>
            <comment localId="250" width="780" height="30"><position x="20" y="5910"/><content><xhtml:p>Station 5: an eye that stays blocked while the belt runs is a jam.</xhtml:p></content></comment>
            <leftPowerRail localId="251" width="10" height="40"><position x="20" y="5970"/><connectionPointOut formalParameter=""><relPosition x="10" y="20"/></connectionPointOut></leftPowerRail>
            <contact localId="252" width="20" height="20"><position x="90" y="5980"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="251"><position x="90" y="5990"/><position x="30" y="5990"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Motor5</variable></contact>
            <contact localId="253" width="20" height="20"><position x="210" y="5980"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="252"><position x="210" y="5990"/><position x="110" y="5990"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Eye5</variable></contact>
            <inVariable localId="254" width="70" height="20"><position x="290" y="6010"/><connectionPointOut><relPosition x="70" y="10"/></connectionPointOut><expression>T#2s</expression></inVariable>
            <block localId="255" typeName="TON" instanceName="JamTimer5" width="70" height="80"><position x="390" y="5960"/>
              <inputVariables>
                <variable formalParameter="IN"><connectionPointIn><relPosition x="0" y="30"/><connection refLocalId="253"><position x="390" y="5990"/><position x="230" y="5990"/></connection></connectionPointIn></variable>
                <variable formalParameter="PT"><connectionPointIn><relPosition x="0" y="60"/><connection refLocalId="254"><position x="390" y="6020"/><position x="360" y="6020"/></connection></connectionPointIn></variable>
              </inputVariables>
              <inOutVariables/>
              <outputVariables>
                <variable formalParameter="Q"><connectionPointOut><relPosition x="70" y="30"/></connectionPointOut></variable>
                <variable formalParameter="ET"><connectionPointOut><relPosition x="70" y="60"/></connectionPointOut></variable>
              </outputVariables></block>
            <coil localId="256" width="20" height="20"><position x="700" y="5980"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="255" formalParameter="Q"><position x="700" y="5990"/><position x="460" y="5990"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Jammed5</variable></coil>
            <rightPowerRail localId="257" width="10" height="40"><position x="790" y="5970"/>
              <connectionPointIn><relPosition x="0" y="20"/><connection refLocalId="256"><position x="790" y="5990"/><position x="720" y="5990"/></connection></connectionPointIn></rightPowerRail>
            <comment localId="258" width="780" height="30"><position x="20" y="6080"/><content><xhtml:p>Station 5: reset works once the eye is clear.</xhtml:p></content></comment>
            <leftPowerRail localId="259" width="10" height="40"><position x="20" y="6140"/><connectionPointOut formalParameter=""><relPosition x="10" y="20"/></connectionPointOut></leftPowerRail>
            <contact localId="260" width="20" height="20"><position x="90" y="6150"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="259"><position x="90" y="6160"/><position x="30" y="6160"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Reset</variable></contact>
            <contact localId="261" negated="true" width="20" height="20"><position x="210" y="6150"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="260"><position x="210" y="6160"/><position x="110" y="6160"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Eye5</variable></contact>
            <coil localId="262" storage="reset" width="20" height="20"><position x="700" y="6150"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="261"><position x="700" y="6160"/><position x="230" y="6160"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Fault5</variable></coil>
            <rightPowerRail localId="263" width="10" height="40"><position x="790" y="6140"/>
              <connectionPointIn><relPosition x="0" y="20"/><connection refLocalId="262"><position x="790" y="6160"/><position x="720" y="6160"/></connection></connectionPointIn></rightPowerRail>
            <comment localId="264" width="780" height="30"><position x="20" y="6210"/><content><xhtml:p>Station 5: a jam or an overload latches the fault, and wins over reset.</xhtml:p></content></comment>
            <leftPowerRail localId="265" width="10" height="40"><position x="20" y="6270"/><connectionPointOut formalParameter=""><relPosition x="10" y="20"/></connectionPointOut></leftPowerRail>
            <contact localId="266" width="20" height="20"><position x="90" y="6280"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="265"><position x="90" y="6290"/><position x="30" y="6290"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Jammed5</variable></contact>
            <contact localId="267" width="20" height="20"><position x="90" y="6330"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="265"><position x="90" y="6340"/><position x="70" y="6340"/><position x="70" y="6290"/><position x="30" y="6290"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Overload5</variable></contact>
            <coil localId="268" storage="set" width="20" height="20"><position x="700" y="6280"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="266"><position x="700" y="6290"/><position x="110" y="6290"/></connection><connection refLocalId="267"><position x="700" y="6290"/><position x="680" y="6290"/><position x="680" y="6340"/><position x="110" y="6340"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Fault5</variable></coil>
            <rightPowerRail localId="269" width="10" height="40"><position x="790" y="6270"/>
              <connectionPointIn><relPosition x="0" y="20"/><connection refLocalId="268"><position x="790" y="6290"/><position x="720" y="6290"/></connection></connectionPointIn></rightPowerRail>
            <comment localId="270" width="780" height="30"><position x="20" y="6390"/><content><xhtml:p>Station 5: emergency stop and fault.</xhtml:p></content></comment>
            <leftPowerRail localId="271" width="10" height="40"><position x="20" y="6450"/><connectionPointOut formalParameter=""><relPosition x="10" y="20"/></connectionPointOut></leftPowerRail>
            <contact localId="272" width="20" height="20"><position x="90" y="6460"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="271"><position x="90" y="6470"/><position x="30" y="6470"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>EStopOk</variable></contact>
            <contact localId="273" negated="true" width="20" height="20"><position x="210" y="6460"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="272"><position x="210" y="6470"/><position x="110" y="6470"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Fault5</variable></contact>
            <coil localId="274" width="20" height="20"><position x="700" y="6460"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="273"><position x="700" y="6470"/><position x="230" y="6470"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Healthy5</variable></coil>
            <rightPowerRail localId="275" width="10" height="40"><position x="790" y="6450"/>
              <connectionPointIn><relPosition x="0" y="20"/><connection refLocalId="274"><position x="790" y="6470"/><position x="720" y="6470"/></connection></connectionPointIn></rightPowerRail>
            <comment localId="276" width="780" height="30"><position x="20" y="6520"/><content><xhtml:p>Station 5: never feed goods into a belt that stands still.</xhtml:p></content></comment>
            <leftPowerRail localId="277" width="10" height="40"><position x="20" y="6580"/><connectionPointOut formalParameter=""><relPosition x="10" y="20"/></connectionPointOut></leftPowerRail>
            <contact localId="278" width="20" height="20"><position x="90" y="6590"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="277"><position x="90" y="6600"/><position x="30" y="6600"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Healthy5</variable></contact>
            <contact localId="279" width="20" height="20"><position x="210" y="6590"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="278"><position x="210" y="6600"/><position x="110" y="6600"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Motor6</variable></contact>
            <coil localId="280" width="20" height="20"><position x="700" y="6590"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="279"><position x="700" y="6600"/><position x="230" y="6600"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Permit5</variable></coil>
            <rightPowerRail localId="281" width="10" height="40"><position x="790" y="6580"/>
              <connectionPointIn><relPosition x="0" y="20"/><connection refLocalId="280"><position x="790" y="6600"/><position x="720" y="6600"/></connection></connectionPointIn></rightPowerRail>
            <comment localId="282" width="780" height="30"><position x="20" y="6650"/><content><xhtml:p>Station 5: start with seal-in.</xhtml:p></content></comment>
            <leftPowerRail localId="283" width="10" height="40"><position x="20" y="6710"/><connectionPointOut formalParameter=""><relPosition x="10" y="20"/></connectionPointOut></leftPowerRail>
            <contact localId="284" width="20" height="20"><position x="90" y="6720"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="283"><position x="90" y="6730"/><position x="30" y="6730"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>StartPulse5</variable></contact>
            <contact localId="285" width="20" height="20"><position x="90" y="6770"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="283"><position x="90" y="6780"/><position x="70" y="6780"/><position x="70" y="6730"/><position x="30" y="6730"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Run5</variable></contact>
            <contact localId="286" negated="true" width="20" height="20"><position x="210" y="6720"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="284"><position x="210" y="6730"/><position x="110" y="6730"/></connection><connection refLocalId="285"><position x="210" y="6730"/><position x="190" y="6730"/><position x="190" y="6780"/><position x="110" y="6780"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Stop5</variable></contact>
            <contact localId="287" width="20" height="20"><position x="330" y="6720"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="286"><position x="330" y="6730"/><position x="230" y="6730"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Permit5</variable></contact>
            <coil localId="288" width="20" height="20"><position x="700" y="6720"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="287"><position x="700" y="6730"/><position x="350" y="6730"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Run5</variable></coil>
            <rightPowerRail localId="289" width="10" height="40"><position x="790" y="6710"/>
              <connectionPointIn><relPosition x="0" y="20"/><connection refLocalId="288"><position x="790" y="6730"/><position x="720" y="6730"/></connection></connectionPointIn></rightPowerRail>
            <comment localId="290" width="780" height="30"><position x="20" y="6830"/><content><xhtml:p>Station 5: contactor.</xhtml:p></content></comment>
            <leftPowerRail localId="291" width="10" height="40"><position x="20" y="6890"/><connectionPointOut formalParameter=""><relPosition x="10" y="20"/></connectionPointOut></leftPowerRail>
            <contact localId="292" width="20" height="20"><position x="90" y="6900"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="291"><position x="90" y="6910"/><position x="30" y="6910"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Run5</variable></contact>
            <coil localId="293" width="20" height="20"><position x="700" y="6900"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="292"><position x="700" y="6910"/><position x="110" y="6910"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Motor5</variable></coil>
            <rightPowerRail localId="294" width="10" height="40"><position x="790" y="6890"/>
              <connectionPointIn><relPosition x="0" y="20"/><connection refLocalId="293"><position x="790" y="6910"/><position x="720" y="6910"/></connection></connectionPointIn></rightPowerRail>
            <comment localId="295" width="780" height="30"><position x="20" y="6960"/><content><xhtml:p>Station 5: ready lamp.</xhtml:p></content></comment>
            <leftPowerRail localId="296" width="10" height="40"><position x="20" y="7020"/><connectionPointOut formalParameter=""><relPosition x="10" y="20"/></connectionPointOut></leftPowerRail>
            <contact localId="297" width="20" height="20"><position x="90" y="7030"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="296"><position x="90" y="7040"/><position x="30" y="7040"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Permit5</variable></contact>
            <contact localId="298" negated="true" width="20" height="20"><position x="210" y="7030"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="297"><position x="210" y="7040"/><position x="110" y="7040"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Run5</variable></contact>
            <coil localId="299" width="20" height="20"><position x="700" y="7030"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="298"><position x="700" y="7040"/><position x="230" y="7040"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>ReadyLamp5</variable></coil>
            <rightPowerRail localId="300" width="10" height="40"><position x="790" y="7020"/>
              <connectionPointIn><relPosition x="0" y="20"/><connection refLocalId="299"><position x="790" y="7040"/><position x="720" y="7040"/></connection></connectionPointIn></rightPowerRail>
            <comment localId="301" width="780" height="30"><position x="20" y="7090"/><content><xhtml:p>Station 5: fault lamp.</xhtml:p></content></comment>
            <leftPowerRail localId="302" width="10" height="40"><position x="20" y="7150"/><connectionPointOut formalParameter=""><relPosition x="10" y="20"/></connectionPointOut></leftPowerRail>
            <contact localId="303" width="20" height="20"><position x="90" y="7160"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="302"><position x="90" y="7170"/><position x="30" y="7170"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Fault5</variable></contact>
            <coil localId="304" width="20" height="20"><position x="700" y="7160"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="303"><position x="700" y="7170"/><position x="110" y="7170"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>FaultLamp5</variable></coil>
            <rightPowerRail localId="305" width="10" height="40"><position x="790" y="7150"/>
              <connectionPointIn><relPosition x="0" y="20"/><connection refLocalId="304"><position x="790" y="7170"/><position x="720" y="7170"/></connection></connectionPointIn></rightPowerRail>
            <comment localId="306" width="780" height="30"><position x="20" y="7220"/><content><xhtml:p>Station 6: only a new press starts it, so a stuck button cannot.</xhtml:p></content></comment>
            <leftPowerRail localId="307" width="10" height="40"><position x="20" y="7280"/><connectionPointOut formalParameter=""><relPosition x="10" y="20"/></connectionPointOut></leftPowerRail>
            <contact localId="308" edge="rising" width="20" height="20"><position x="90" y="7290"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="307"><position x="90" y="7300"/><position x="30" y="7300"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Start6</variable></contact>
            <coil localId="309" width="20" height="20"><position x="700" y="7290"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="308"><position x="700" y="7300"/><position x="110" y="7300"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>StartPulse6</variable></coil>
            <rightPowerRail localId="310" width="10" height="40"><position x="790" y="7280"/>
              <connectionPointIn><relPosition x="0" y="20"/><connection refLocalId="309"><position x="790" y="7300"/><position x="720" y="7300"/></connection></connectionPointIn></rightPowerRail>
            <comment localId="311" width="780" height="30"><position x="20" y="7350"/><content><xhtml:p>Station 6: an eye that stays blocked while the belt runs is a jam.</xhtml:p></content></comment>
            <leftPowerRail localId="312" width="10" height="40"><position x="20" y="7410"/><connectionPointOut formalParameter=""><relPosition x="10" y="20"/></connectionPointOut></leftPowerRail>
            <contact localId="313" width="20" height="20"><position x="90" y="7420"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="312"><position x="90" y="7430"/><position x="30" y="7430"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Motor6</variable></contact>
            <contact localId="314" width="20" height="20"><position x="210" y="7420"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="313"><position x="210" y="7430"/><position x="110" y="7430"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Eye6</variable></contact>
            <inVariable localId="315" width="70" height="20"><position x="290" y="7450"/><connectionPointOut><relPosition x="70" y="10"/></connectionPointOut><expression>T#2s</expression></inVariable>
            <block localId="316" typeName="TON" instanceName="JamTimer6" width="70" height="80"><position x="390" y="7400"/>
              <inputVariables>
                <variable formalParameter="IN"><connectionPointIn><relPosition x="0" y="30"/><connection refLocalId="314"><position x="390" y="7430"/><position x="230" y="7430"/></connection></connectionPointIn></variable>
                <variable formalParameter="PT"><connectionPointIn><relPosition x="0" y="60"/><connection refLocalId="315"><position x="390" y="7460"/><position x="360" y="7460"/></connection></connectionPointIn></variable>
              </inputVariables>
              <inOutVariables/>
              <outputVariables>
                <variable formalParameter="Q"><connectionPointOut><relPosition x="70" y="30"/></connectionPointOut></variable>
                <variable formalParameter="ET"><connectionPointOut><relPosition x="70" y="60"/></connectionPointOut></variable>
              </outputVariables></block>
            <coil localId="317" width="20" height="20"><position x="700" y="7420"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="316" formalParameter="Q"><position x="700" y="7430"/><position x="460" y="7430"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Jammed6</variable></coil>
            <rightPowerRail localId="318" width="10" height="40"><position x="790" y="7410"/>
              <connectionPointIn><relPosition x="0" y="20"/><connection refLocalId="317"><position x="790" y="7430"/><position x="720" y="7430"/></connection></connectionPointIn></rightPowerRail>
            <comment localId="319" width="780" height="30"><position x="20" y="7520"/><content><xhtml:p>Station 6: reset works once the eye is clear.</xhtml:p></content></comment>
            <leftPowerRail localId="320" width="10" height="40"><position x="20" y="7580"/><connectionPointOut formalParameter=""><relPosition x="10" y="20"/></connectionPointOut></leftPowerRail>
            <contact localId="321" width="20" height="20"><position x="90" y="7590"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="320"><position x="90" y="7600"/><position x="30" y="7600"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Reset</variable></contact>
            <contact localId="322" negated="true" width="20" height="20"><position x="210" y="7590"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="321"><position x="210" y="7600"/><position x="110" y="7600"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Eye6</variable></contact>
            <coil localId="323" storage="reset" width="20" height="20"><position x="700" y="7590"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="322"><position x="700" y="7600"/><position x="230" y="7600"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Fault6</variable></coil>
            <rightPowerRail localId="324" width="10" height="40"><position x="790" y="7580"/>
              <connectionPointIn><relPosition x="0" y="20"/><connection refLocalId="323"><position x="790" y="7600"/><position x="720" y="7600"/></connection></connectionPointIn></rightPowerRail>
            <comment localId="325" width="780" height="30"><position x="20" y="7650"/><content><xhtml:p>Station 6: a jam or an overload latches the fault, and wins over reset.</xhtml:p></content></comment>
            <leftPowerRail localId="326" width="10" height="40"><position x="20" y="7710"/><connectionPointOut formalParameter=""><relPosition x="10" y="20"/></connectionPointOut></leftPowerRail>
            <contact localId="327" width="20" height="20"><position x="90" y="7720"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="326"><position x="90" y="7730"/><position x="30" y="7730"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Jammed6</variable></contact>
            <contact localId="328" width="20" height="20"><position x="90" y="7770"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="326"><position x="90" y="7780"/><position x="70" y="7780"/><position x="70" y="7730"/><position x="30" y="7730"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Overload6</variable></contact>
            <coil localId="329" storage="set" width="20" height="20"><position x="700" y="7720"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="327"><position x="700" y="7730"/><position x="110" y="7730"/></connection><connection refLocalId="328"><position x="700" y="7730"/><position x="680" y="7730"/><position x="680" y="7780"/><position x="110" y="7780"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Fault6</variable></coil>
            <rightPowerRail localId="330" width="10" height="40"><position x="790" y="7710"/>
              <connectionPointIn><relPosition x="0" y="20"/><connection refLocalId="329"><position x="790" y="7730"/><position x="720" y="7730"/></connection></connectionPointIn></rightPowerRail>
            <comment localId="331" width="780" height="30"><position x="20" y="7830"/><content><xhtml:p>Station 6: emergency stop and fault.</xhtml:p></content></comment>
            <leftPowerRail localId="332" width="10" height="40"><position x="20" y="7890"/><connectionPointOut formalParameter=""><relPosition x="10" y="20"/></connectionPointOut></leftPowerRail>
            <contact localId="333" width="20" height="20"><position x="90" y="7900"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="332"><position x="90" y="7910"/><position x="30" y="7910"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>EStopOk</variable></contact>
            <contact localId="334" negated="true" width="20" height="20"><position x="210" y="7900"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="333"><position x="210" y="7910"/><position x="110" y="7910"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Fault6</variable></contact>
            <coil localId="335" width="20" height="20"><position x="700" y="7900"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="334"><position x="700" y="7910"/><position x="230" y="7910"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Healthy6</variable></coil>
            <rightPowerRail localId="336" width="10" height="40"><position x="790" y="7890"/>
              <connectionPointIn><relPosition x="0" y="20"/><connection refLocalId="335"><position x="790" y="7910"/><position x="720" y="7910"/></connection></connectionPointIn></rightPowerRail>
            <comment localId="337" width="780" height="30"><position x="20" y="7960"/><content><xhtml:p>Station 6: never feed goods into a belt that stands still.</xhtml:p></content></comment>
            <leftPowerRail localId="338" width="10" height="40"><position x="20" y="8020"/><connectionPointOut formalParameter=""><relPosition x="10" y="20"/></connectionPointOut></leftPowerRail>
            <contact localId="339" width="20" height="20"><position x="90" y="8030"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="338"><position x="90" y="8040"/><position x="30" y="8040"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Healthy6</variable></contact>
            <contact localId="340" width="20" height="20"><position x="210" y="8030"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="339"><position x="210" y="8040"/><position x="110" y="8040"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Motor7</variable></contact>
            <coil localId="341" width="20" height="20"><position x="700" y="8030"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="340"><position x="700" y="8040"/><position x="230" y="8040"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Permit6</variable></coil>
            <rightPowerRail localId="342" width="10" height="40"><position x="790" y="8020"/>
              <connectionPointIn><relPosition x="0" y="20"/><connection refLocalId="341"><position x="790" y="8040"/><position x="720" y="8040"/></connection></connectionPointIn></rightPowerRail>
            <comment localId="343" width="780" height="30"><position x="20" y="8090"/><content><xhtml:p>Station 6: start with seal-in.</xhtml:p></content></comment>
            <leftPowerRail localId="344" width="10" height="40"><position x="20" y="8150"/><connectionPointOut formalParameter=""><relPosition x="10" y="20"/></connectionPointOut></leftPowerRail>
            <contact localId="345" width="20" height="20"><position x="90" y="8160"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="344"><position x="90" y="8170"/><position x="30" y="8170"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>StartPulse6</variable></contact>
            <contact localId="346" width="20" height="20"><position x="90" y="8210"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="344"><position x="90" y="8220"/><position x="70" y="8220"/><position x="70" y="8170"/><position x="30" y="8170"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Run6</variable></contact>
            <contact localId="347" negated="true" width="20" height="20"><position x="210" y="8160"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="345"><position x="210" y="8170"/><position x="110" y="8170"/></connection><connection refLocalId="346"><position x="210" y="8170"/><position x="190" y="8170"/><position x="190" y="8220"/><position x="110" y="8220"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Stop6</variable></contact>
            <contact localId="348" width="20" height="20"><position x="330" y="8160"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="347"><position x="330" y="8170"/><position x="230" y="8170"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Permit6</variable></contact>
            <coil localId="349" width="20" height="20"><position x="700" y="8160"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="348"><position x="700" y="8170"/><position x="350" y="8170"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Run6</variable></coil>
            <rightPowerRail localId="350" width="10" height="40"><position x="790" y="8150"/>
              <connectionPointIn><relPosition x="0" y="20"/><connection refLocalId="349"><position x="790" y="8170"/><position x="720" y="8170"/></connection></connectionPointIn></rightPowerRail>
            <comment localId="351" width="780" height="30"><position x="20" y="8270"/><content><xhtml:p>Station 6: contactor.</xhtml:p></content></comment>
            <leftPowerRail localId="352" width="10" height="40"><position x="20" y="8330"/><connectionPointOut formalParameter=""><relPosition x="10" y="20"/></connectionPointOut></leftPowerRail>
            <contact localId="353" width="20" height="20"><position x="90" y="8340"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="352"><position x="90" y="8350"/><position x="30" y="8350"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Run6</variable></contact>
            <coil localId="354" width="20" height="20"><position x="700" y="8340"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="353"><position x="700" y="8350"/><position x="110" y="8350"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Motor6</variable></coil>
            <rightPowerRail localId="355" width="10" height="40"><position x="790" y="8330"/>
              <connectionPointIn><relPosition x="0" y="20"/><connection refLocalId="354"><position x="790" y="8350"/><position x="720" y="8350"/></connection></connectionPointIn></rightPowerRail>
            <comment localId="356" width="780" height="30"><position x="20" y="8400"/><content><xhtml:p>Station 6: ready lamp.</xhtml:p></content></comment>
            <leftPowerRail localId="357" width="10" height="40"><position x="20" y="8460"/><connectionPointOut formalParameter=""><relPosition x="10" y="20"/></connectionPointOut></leftPowerRail>
            <contact localId="358" width="20" height="20"><position x="90" y="8470"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="357"><position x="90" y="8480"/><position x="30" y="8480"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Permit6</variable></contact>
            <contact localId="359" negated="true" width="20" height="20"><position x="210" y="8470"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="358"><position x="210" y="8480"/><position x="110" y="8480"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Run6</variable></contact>
            <coil localId="360" width="20" height="20"><position x="700" y="8470"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="359"><position x="700" y="8480"/><position x="230" y="8480"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>ReadyLamp6</variable></coil>
            <rightPowerRail localId="361" width="10" height="40"><position x="790" y="8460"/>
              <connectionPointIn><relPosition x="0" y="20"/><connection refLocalId="360"><position x="790" y="8480"/><position x="720" y="8480"/></connection></connectionPointIn></rightPowerRail>
            <comment localId="362" width="780" height="30"><position x="20" y="8530"/><content><xhtml:p>Station 6: fault lamp.</xhtml:p></content></comment>
            <leftPowerRail localId="363" width="10" height="40"><position x="20" y="8590"/><connectionPointOut formalParameter=""><relPosition x="10" y="20"/></connectionPointOut></leftPowerRail>
            <contact localId="364" width="20" height="20"><position x="90" y="8600"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="363"><position x="90" y="8610"/><position x="30" y="8610"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Fault6</variable></contact>
            <coil localId="365" width="20" height="20"><position x="700" y="8600"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="364"><position x="700" y="8610"/><position x="110" y="8610"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>FaultLamp6</variable></coil>
            <rightPowerRail localId="366" width="10" height="40"><position x="790" y="8590"/>
              <connectionPointIn><relPosition x="0" y="20"/><connection refLocalId="365"><position x="790" y="8610"/><position x="720" y="8610"/></connection></connectionPointIn></rightPowerRail>
            <comment localId="367" width="780" height="30"><position x="20" y="8660"/><content><xhtml:p>Station 7: only a new press starts it, so a stuck button cannot.</xhtml:p></content></comment>
            <leftPowerRail localId="368" width="10" height="40"><position x="20" y="8720"/><connectionPointOut formalParameter=""><relPosition x="10" y="20"/></connectionPointOut></leftPowerRail>
            <contact localId="369" edge="rising" width="20" height="20"><position x="90" y="8730"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="368"><position x="90" y="8740"/><position x="30" y="8740"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Start7</variable></contact>
            <coil localId="370" width="20" height="20"><position x="700" y="8730"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="369"><position x="700" y="8740"/><position x="110" y="8740"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>StartPulse7</variable></coil>
            <rightPowerRail localId="371" width="10" height="40"><position x="790" y="8720"/>
              <connectionPointIn><relPosition x="0" y="20"/><connection refLocalId="370"><position x="790" y="8740"/><position x="720" y="8740"/></connection></connectionPointIn></rightPowerRail>
            <comment localId="372" width="780" height="30"><position x="20" y="8790"/><content><xhtml:p>Station 7: an eye that stays blocked while the belt runs is a jam.</xhtml:p></content></comment>
            <leftPowerRail localId="373" width="10" height="40"><position x="20" y="8850"/><connectionPointOut formalParameter=""><relPosition x="10" y="20"/></connectionPointOut></leftPowerRail>
            <contact localId="374" width="20" height="20"><position x="90" y="8860"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="373"><position x="90" y="8870"/><position x="30" y="8870"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Motor7</variable></contact>
            <contact localId="375" width="20" height="20"><position x="210" y="8860"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="374"><position x="210" y="8870"/><position x="110" y="8870"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Eye7</variable></contact>
            <inVariable localId="376" width="70" height="20"><position x="290" y="8890"/><connectionPointOut><relPosition x="70" y="10"/></connectionPointOut><expression>T#2s</expression></inVariable>
            <block localId="377" typeName="TON" instanceName="JamTimer7" width="70" height="80"><position x="390" y="8840"/>
              <inputVariables>
                <variable formalParameter="IN"><connectionPointIn><relPosition x="0" y="30"/><connection refLocalId="375"><position x="390" y="8870"/><position x="230" y="8870"/></connection></connectionPointIn></variable>
                <variable formalParameter="PT"><connectionPointIn><relPosition x="0" y="60"/><connection refLocalId="376"><position x="390" y="8900"/><position x="360" y="8900"/></connection></connectionPointIn></variable>
              </inputVariables>
              <inOutVariables/>
              <outputVariables>
                <variable formalParameter="Q"><connectionPointOut><relPosition x="70" y="30"/></connectionPointOut></variable>
                <variable formalParameter="ET"><connectionPointOut><relPosition x="70" y="60"/></connectionPointOut></variable>
              </outputVariables></block>
            <coil localId="378" width="20" height="20"><position x="700" y="8860"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="377" formalParameter="Q"><position x="700" y="8870"/><position x="460" y="8870"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Jammed7</variable></coil>
            <rightPowerRail localId="379" width="10" height="40"><position x="790" y="8850"/>
              <connectionPointIn><relPosition x="0" y="20"/><connection refLocalId="378"><position x="790" y="8870"/><position x="720" y="8870"/></connection></connectionPointIn></rightPowerRail>
            <comment localId="380" width="780" height="30"><position x="20" y="8960"/><content><xhtml:p>Station 7: reset works once the eye is clear.</xhtml:p></content></comment>
            <leftPowerRail localId="381" width="10" height="40"><position x="20" y="9020"/><connectionPointOut formalParameter=""><relPosition x="10" y="20"/></connectionPointOut></leftPowerRail>
            <contact localId="382" width="20" height="20"><position x="90" y="9030"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="381"><position x="90" y="9040"/><position x="30" y="9040"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Reset</variable></contact>
            <contact localId="383" negated="true" width="20" height="20"><position x="210" y="9030"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="382"><position x="210" y="9040"/><position x="110" y="9040"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Eye7</variable></contact>
            <coil localId="384" storage="reset" width="20" height="20"><position x="700" y="9030"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="383"><position x="700" y="9040"/><position x="230" y="9040"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Fault7</variable></coil>
            <rightPowerRail localId="385" width="10" height="40"><position x="790" y="9020"/>
              <connectionPointIn><relPosition x="0" y="20"/><connection refLocalId="384"><position x="790" y="9040"/><position x="720" y="9040"/></connection></connectionPointIn></rightPowerRail>
            <comment localId="386" width="780" height="30"><position x="20" y="9090"/><content><xhtml:p>Station 7: a jam or an overload latches the fault, and wins over reset.</xhtml:p></content></comment>
            <leftPowerRail localId="387" width="10" height="40"><position x="20" y="9150"/><connectionPointOut formalParameter=""><relPosition x="10" y="20"/></connectionPointOut></leftPowerRail>
            <contact localId="388" width="20" height="20"><position x="90" y="9160"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="387"><position x="90" y="9170"/><position x="30" y="9170"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Jammed7</variable></contact>
            <contact localId="389" width="20" height="20"><position x="90" y="9210"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="387"><position x="90" y="9220"/><position x="70" y="9220"/><position x="70" y="9170"/><position x="30" y="9170"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Overload7</variable></contact>
            <coil localId="390" storage="set" width="20" height="20"><position x="700" y="9160"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="388"><position x="700" y="9170"/><position x="110" y="9170"/></connection><connection refLocalId="389"><position x="700" y="9170"/><position x="680" y="9170"/><position x="680" y="9220"/><position x="110" y="9220"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Fault7</variable></coil>
            <rightPowerRail localId="391" width="10" height="40"><position x="790" y="9150"/>
              <connectionPointIn><relPosition x="0" y="20"/><connection refLocalId="390"><position x="790" y="9170"/><position x="720" y="9170"/></connection></connectionPointIn></rightPowerRail>
            <comment localId="392" width="780" height="30"><position x="20" y="9270"/><content><xhtml:p>Station 7: emergency stop and fault.</xhtml:p></content></comment>
            <leftPowerRail localId="393" width="10" height="40"><position x="20" y="9330"/><connectionPointOut formalParameter=""><relPosition x="10" y="20"/></connectionPointOut></leftPowerRail>
            <contact localId="394" width="20" height="20"><position x="90" y="9340"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="393"><position x="90" y="9350"/><position x="30" y="9350"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>EStopOk</variable></contact>
            <contact localId="395" negated="true" width="20" height="20"><position x="210" y="9340"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="394"><position x="210" y="9350"/><position x="110" y="9350"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Fault7</variable></contact>
            <coil localId="396" width="20" height="20"><position x="700" y="9340"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="395"><position x="700" y="9350"/><position x="230" y="9350"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Healthy7</variable></coil>
            <rightPowerRail localId="397" width="10" height="40"><position x="790" y="9330"/>
              <connectionPointIn><relPosition x="0" y="20"/><connection refLocalId="396"><position x="790" y="9350"/><position x="720" y="9350"/></connection></connectionPointIn></rightPowerRail>
            <comment localId="398" width="780" height="30"><position x="20" y="9400"/><content><xhtml:p>Station 7: never feed goods into a belt that stands still.</xhtml:p></content></comment>
            <leftPowerRail localId="399" width="10" height="40"><position x="20" y="9460"/><connectionPointOut formalParameter=""><relPosition x="10" y="20"/></connectionPointOut></leftPowerRail>
            <contact localId="400" width="20" height="20"><position x="90" y="9470"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="399"><position x="90" y="9480"/><position x="30" y="9480"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Healthy7</variable></contact>
            <contact localId="401" width="20" height="20"><position x="210" y="9470"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="400"><position x="210" y="9480"/><position x="110" y="9480"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Motor8</variable></contact>
            <coil localId="402" width="20" height="20"><position x="700" y="9470"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="401"><position x="700" y="9480"/><position x="230" y="9480"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Permit7</variable></coil>
            <rightPowerRail localId="403" width="10" height="40"><position x="790" y="9460"/>
              <connectionPointIn><relPosition x="0" y="20"/><connection refLocalId="402"><position x="790" y="9480"/><position x="720" y="9480"/></connection></connectionPointIn></rightPowerRail>
            <comment localId="404" width="780" height="30"><position x="20" y="9530"/><content><xhtml:p>Station 7: start with seal-in.</xhtml:p></content></comment>
            <leftPowerRail localId="405" width="10" height="40"><position x="20" y="9590"/><connectionPointOut formalParameter=""><relPosition x="10" y="20"/></connectionPointOut></leftPowerRail>
            <contact localId="406" width="20" height="20"><position x="90" y="9600"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="405"><position x="90" y="9610"/><position x="30" y="9610"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>StartPulse7</variable></contact>
            <contact localId="407" width="20" height="20"><position x="90" y="9650"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="405"><position x="90" y="9660"/><position x="70" y="9660"/><position x="70" y="9610"/><position x="30" y="9610"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Run7</variable></contact>
            <contact localId="408" negated="true" width="20" height="20"><position x="210" y="9600"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="406"><position x="210" y="9610"/><position x="110" y="9610"/></connection><connection refLocalId="407"><position x="210" y="9610"/><position x="190" y="9610"/><position x="190" y="9660"/><position x="110" y="9660"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Stop7</variable></contact>
            <contact localId="409" width="20" height="20"><position x="330" y="9600"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="408"><position x="330" y="9610"/><position x="230" y="9610"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Permit7</variable></contact>
            <coil localId="410" width="20" height="20"><position x="700" y="9600"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="409"><position x="700" y="9610"/><position x="350" y="9610"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Run7</variable></coil>
            <rightPowerRail localId="411" width="10" height="40"><position x="790" y="9590"/>
              <connectionPointIn><relPosition x="0" y="20"/><connection refLocalId="410"><position x="790" y="9610"/><position x="720" y="9610"/></connection></connectionPointIn></rightPowerRail>
            <comment localId="412" width="780" height="30"><position x="20" y="9710"/><content><xhtml:p>Station 7: contactor.</xhtml:p></content></comment>
            <leftPowerRail localId="413" width="10" height="40"><position x="20" y="9770"/><connectionPointOut formalParameter=""><relPosition x="10" y="20"/></connectionPointOut></leftPowerRail>
            <contact localId="414" width="20" height="20"><position x="90" y="9780"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="413"><position x="90" y="9790"/><position x="30" y="9790"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Run7</variable></contact>
            <coil localId="415" width="20" height="20"><position x="700" y="9780"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="414"><position x="700" y="9790"/><position x="110" y="9790"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Motor7</variable></coil>
            <rightPowerRail localId="416" width="10" height="40"><position x="790" y="9770"/>
              <connectionPointIn><relPosition x="0" y="20"/><connection refLocalId="415"><position x="790" y="9790"/><position x="720" y="9790"/></connection></connectionPointIn></rightPowerRail>
            <comment localId="417" width="780" height="30"><position x="20" y="9840"/><content><xhtml:p>Station 7: ready lamp.</xhtml:p></content></comment>
            <leftPowerRail localId="418" width="10" height="40"><position x="20" y="9900"/><connectionPointOut formalParameter=""><relPosition x="10" y="20"/></connectionPointOut></leftPowerRail>
            <contact localId="419" width="20" height="20"><position x="90" y="9910"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="418"><position x="90" y="9920"/><position x="30" y="9920"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Permit7</variable></contact>
            <contact localId="420" negated="true" width="20" height="20"><position x="210" y="9910"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="419"><position x="210" y="9920"/><position x="110" y="9920"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Run7</variable></contact>
            <coil localId="421" width="20" height="20"><position x="700" y="9910"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="420"><position x="700" y="9920"/><position x="230" y="9920"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>ReadyLamp7</variable></coil>
            <rightPowerRail localId="422" width="10" height="40"><position x="790" y="9900"/>
              <connectionPointIn><relPosition x="0" y="20"/><connection refLocalId="421"><position x="790" y="9920"/><position x="720" y="9920"/></connection></connectionPointIn></rightPowerRail>
            <comment localId="423" width="780" height="30"><position x="20" y="9970"/><content><xhtml:p>Station 7: fault lamp.</xhtml:p></content></comment>
            <leftPowerRail localId="424" width="10" height="40"><position x="20" y="10030"/><connectionPointOut formalParameter=""><relPosition x="10" y="20"/></connectionPointOut></leftPowerRail>
            <contact localId="425" width="20" height="20"><position x="90" y="10040"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="424"><position x="90" y="10050"/><position x="30" y="10050"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Fault7</variable></contact>
            <coil localId="426" width="20" height="20"><position x="700" y="10040"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="425"><position x="700" y="10050"/><position x="110" y="10050"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>FaultLamp7</variable></coil>
            <rightPowerRail localId="427" width="10" height="40"><position x="790" y="10030"/>
              <connectionPointIn><relPosition x="0" y="20"/><connection refLocalId="426"><position x="790" y="10050"/><position x="720" y="10050"/></connection></connectionPointIn></rightPowerRail>
            <comment localId="428" width="780" height="30"><position x="20" y="10100"/><content><xhtml:p>Station 8: only a new press starts it, so a stuck button cannot.</xhtml:p></content></comment>
            <leftPowerRail localId="429" width="10" height="40"><position x="20" y="10160"/><connectionPointOut formalParameter=""><relPosition x="10" y="20"/></connectionPointOut></leftPowerRail>
            <contact localId="430" edge="rising" width="20" height="20"><position x="90" y="10170"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="429"><position x="90" y="10180"/><position x="30" y="10180"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Start8</variable></contact>
            <coil localId="431" width="20" height="20"><position x="700" y="10170"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="430"><position x="700" y="10180"/><position x="110" y="10180"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>StartPulse8</variable></coil>
            <rightPowerRail localId="432" width="10" height="40"><position x="790" y="10160"/>
              <connectionPointIn><relPosition x="0" y="20"/><connection refLocalId="431"><position x="790" y="10180"/><position x="720" y="10180"/></connection></connectionPointIn></rightPowerRail>
            <comment localId="433" width="780" height="30"><position x="20" y="10230"/><content><xhtml:p>Station 8: an eye that stays blocked while the belt runs is a jam.</xhtml:p></content></comment>
            <leftPowerRail localId="434" width="10" height="40"><position x="20" y="10290"/><connectionPointOut formalParameter=""><relPosition x="10" y="20"/></connectionPointOut></leftPowerRail>
            <contact localId="435" width="20" height="20"><position x="90" y="10300"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="434"><position x="90" y="10310"/><position x="30" y="10310"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Motor8</variable></contact>
            <contact localId="436" width="20" height="20"><position x="210" y="10300"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="435"><position x="210" y="10310"/><position x="110" y="10310"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Eye8</variable></contact>
            <inVariable localId="437" width="70" height="20"><position x="290" y="10330"/><connectionPointOut><relPosition x="70" y="10"/></connectionPointOut><expression>T#2s</expression></inVariable>
            <block localId="438" typeName="TON" instanceName="JamTimer8" width="70" height="80"><position x="390" y="10280"/>
              <inputVariables>
                <variable formalParameter="IN"><connectionPointIn><relPosition x="0" y="30"/><connection refLocalId="436"><position x="390" y="10310"/><position x="230" y="10310"/></connection></connectionPointIn></variable>
                <variable formalParameter="PT"><connectionPointIn><relPosition x="0" y="60"/><connection refLocalId="437"><position x="390" y="10340"/><position x="360" y="10340"/></connection></connectionPointIn></variable>
              </inputVariables>
              <inOutVariables/>
              <outputVariables>
                <variable formalParameter="Q"><connectionPointOut><relPosition x="70" y="30"/></connectionPointOut></variable>
                <variable formalParameter="ET"><connectionPointOut><relPosition x="70" y="60"/></connectionPointOut></variable>
              </outputVariables></block>
            <coil localId="439" width="20" height="20"><position x="700" y="10300"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="438" formalParameter="Q"><position x="700" y="10310"/><position x="460" y="10310"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Jammed8</variable></coil>
            <rightPowerRail localId="440" width="10" height="40"><position x="790" y="10290"/>
              <connectionPointIn><relPosition x="0" y="20"/><connection refLocalId="439"><position x="790" y="10310"/><position x="720" y="10310"/></connection></connectionPointIn></rightPowerRail>
            <comment localId="441" width="780" height="30"><position x="20" y="10400"/><content><xhtml:p>Station 8: reset works once the eye is clear.</xhtml:p></content></comment>
            <leftPowerRail localId="442" width="10" height="40"><position x="20" y="10460"/><connectionPointOut formalParameter=""><relPosition x="10" y="20"/></connectionPointOut></leftPowerRail>
            <contact localId="443" width="20" height="20"><position x="90" y="10470"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="442"><position x="90" y="10480"/><position x="30" y="10480"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Reset</variable></contact>
            <contact localId="444" negated="true" width="20" height="20"><position x="210" y="10470"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="443"><position x="210" y="10480"/><position x="110" y="10480"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Eye8</variable></contact>
            <coil localId="445" storage="reset" width="20" height="20"><position x="700" y="10470"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="444"><position x="700" y="10480"/><position x="230" y="10480"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Fault8</variable></coil>
            <rightPowerRail localId="446" width="10" height="40"><position x="790" y="10460"/>
              <connectionPointIn><relPosition x="0" y="20"/><connection refLocalId="445"><position x="790" y="10480"/><position x="720" y="10480"/></connection></connectionPointIn></rightPowerRail>
            <comment localId="447" width="780" height="30"><position x="20" y="10530"/><content><xhtml:p>Station 8: a jam or an overload latches the fault, and wins over reset.</xhtml:p></content></comment>
            <leftPowerRail localId="448" width="10" height="40"><position x="20" y="10590"/><connectionPointOut formalParameter=""><relPosition x="10" y="20"/></connectionPointOut></leftPowerRail>
            <contact localId="449" width="20" height="20"><position x="90" y="10600"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="448"><position x="90" y="10610"/><position x="30" y="10610"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Jammed8</variable></contact>
            <contact localId="450" width="20" height="20"><position x="90" y="10650"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="448"><position x="90" y="10660"/><position x="70" y="10660"/><position x="70" y="10610"/><position x="30" y="10610"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Overload8</variable></contact>
            <coil localId="451" storage="set" width="20" height="20"><position x="700" y="10600"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="449"><position x="700" y="10610"/><position x="110" y="10610"/></connection><connection refLocalId="450"><position x="700" y="10610"/><position x="680" y="10610"/><position x="680" y="10660"/><position x="110" y="10660"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Fault8</variable></coil>
            <rightPowerRail localId="452" width="10" height="40"><position x="790" y="10590"/>
              <connectionPointIn><relPosition x="0" y="20"/><connection refLocalId="451"><position x="790" y="10610"/><position x="720" y="10610"/></connection></connectionPointIn></rightPowerRail>
            <comment localId="453" width="780" height="30"><position x="20" y="10710"/><content><xhtml:p>Station 8: emergency stop and fault.</xhtml:p></content></comment>
            <leftPowerRail localId="454" width="10" height="40"><position x="20" y="10770"/><connectionPointOut formalParameter=""><relPosition x="10" y="20"/></connectionPointOut></leftPowerRail>
            <contact localId="455" width="20" height="20"><position x="90" y="10780"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="454"><position x="90" y="10790"/><position x="30" y="10790"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>EStopOk</variable></contact>
            <contact localId="456" negated="true" width="20" height="20"><position x="210" y="10780"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="455"><position x="210" y="10790"/><position x="110" y="10790"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Fault8</variable></contact>
            <coil localId="457" width="20" height="20"><position x="700" y="10780"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="456"><position x="700" y="10790"/><position x="230" y="10790"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Healthy8</variable></coil>
            <rightPowerRail localId="458" width="10" height="40"><position x="790" y="10770"/>
              <connectionPointIn><relPosition x="0" y="20"/><connection refLocalId="457"><position x="790" y="10790"/><position x="720" y="10790"/></connection></connectionPointIn></rightPowerRail>
            <comment localId="459" width="780" height="30"><position x="20" y="10840"/><content><xhtml:p>Station 8: never feed goods into a belt that stands still.</xhtml:p></content></comment>
            <leftPowerRail localId="460" width="10" height="40"><position x="20" y="10900"/><connectionPointOut formalParameter=""><relPosition x="10" y="20"/></connectionPointOut></leftPowerRail>
            <contact localId="461" width="20" height="20"><position x="90" y="10910"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="460"><position x="90" y="10920"/><position x="30" y="10920"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Healthy8</variable></contact>
            <contact localId="462" width="20" height="20"><position x="210" y="10910"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="461"><position x="210" y="10920"/><position x="110" y="10920"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Motor9</variable></contact>
            <coil localId="463" width="20" height="20"><position x="700" y="10910"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="462"><position x="700" y="10920"/><position x="230" y="10920"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Permit8</variable></coil>
            <rightPowerRail localId="464" width="10" height="40"><position x="790" y="10900"/>
              <connectionPointIn><relPosition x="0" y="20"/><connection refLocalId="463"><position x="790" y="10920"/><position x="720" y="10920"/></connection></connectionPointIn></rightPowerRail>
            <comment localId="465" width="780" height="30"><position x="20" y="10970"/><content><xhtml:p>Station 8: start with seal-in.</xhtml:p></content></comment>
            <leftPowerRail localId="466" width="10" height="40"><position x="20" y="11030"/><connectionPointOut formalParameter=""><relPosition x="10" y="20"/></connectionPointOut></leftPowerRail>
            <contact localId="467" width="20" height="20"><position x="90" y="11040"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="466"><position x="90" y="11050"/><position x="30" y="11050"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>StartPulse8</variable></contact>
            <contact localId="468" width="20" height="20"><position x="90" y="11090"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="466"><position x="90" y="11100"/><position x="70" y="11100"/><position x="70" y="11050"/><position x="30" y="11050"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Run8</variable></contact>
            <contact localId="469" negated="true" width="20" height="20"><position x="210" y="11040"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="467"><position x="210" y="11050"/><position x="110" y="11050"/></connection><connection refLocalId="468"><position x="210" y="11050"/><position x="190" y="11050"/><position x="190" y="11100"/><position x="110" y="11100"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Stop8</variable></contact>
            <contact localId="470" width="20" height="20"><position x="330" y="11040"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="469"><position x="330" y="11050"/><position x="230" y="11050"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Permit8</variable></contact>
            <coil localId="471" width="20" height="20"><position x="700" y="11040"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="470"><position x="700" y="11050"/><position x="350" y="11050"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Run8</variable></coil>
            <rightPowerRail localId="472" width="10" height="40"><position x="790" y="11030"/>
              <connectionPointIn><relPosition x="0" y="20"/><connection refLocalId="471"><position x="790" y="11050"/><position x="720" y="11050"/></connection></connectionPointIn></rightPowerRail>
            <comment localId="473" width="780" height="30"><position x="20" y="11150"/><content><xhtml:p>Station 8: contactor.</xhtml:p></content></comment>
            <leftPowerRail localId="474" width="10" height="40"><position x="20" y="11210"/><connectionPointOut formalParameter=""><relPosition x="10" y="20"/></connectionPointOut></leftPowerRail>
            <contact localId="475" width="20" height="20"><position x="90" y="11220"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="474"><position x="90" y="11230"/><position x="30" y="11230"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Run8</variable></contact>
            <coil localId="476" width="20" height="20"><position x="700" y="11220"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="475"><position x="700" y="11230"/><position x="110" y="11230"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Motor8</variable></coil>
            <rightPowerRail localId="477" width="10" height="40"><position x="790" y="11210"/>
              <connectionPointIn><relPosition x="0" y="20"/><connection refLocalId="476"><position x="790" y="11230"/><position x="720" y="11230"/></connection></connectionPointIn></rightPowerRail>
            <comment localId="478" width="780" height="30"><position x="20" y="11280"/><content><xhtml:p>Station 8: ready lamp.</xhtml:p></content></comment>
            <leftPowerRail localId="479" width="10" height="40"><position x="20" y="11340"/><connectionPointOut formalParameter=""><relPosition x="10" y="20"/></connectionPointOut></leftPowerRail>
            <contact localId="480" width="20" height="20"><position x="90" y="11350"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="479"><position x="90" y="11360"/><position x="30" y="11360"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Permit8</variable></contact>
            <contact localId="481" negated="true" width="20" height="20"><position x="210" y="11350"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="480"><position x="210" y="11360"/><position x="110" y="11360"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Run8</variable></contact>
            <coil localId="482" width="20" height="20"><position x="700" y="11350"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="481"><position x="700" y="11360"/><position x="230" y="11360"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>ReadyLamp8</variable></coil>
            <rightPowerRail localId="483" width="10" height="40"><position x="790" y="11340"/>
              <connectionPointIn><relPosition x="0" y="20"/><connection refLocalId="482"><position x="790" y="11360"/><position x="720" y="11360"/></connection></connectionPointIn></rightPowerRail>
            <comment localId="484" width="780" height="30"><position x="20" y="11410"/><content><xhtml:p>Station 8: fault lamp.</xhtml:p></content></comment>
            <leftPowerRail localId="485" width="10" height="40"><position x="20" y="11470"/><connectionPointOut formalParameter=""><relPosition x="10" y="20"/></connectionPointOut></leftPowerRail>
            <contact localId="486" width="20" height="20"><position x="90" y="11480"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="485"><position x="90" y="11490"/><position x="30" y="11490"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Fault8</variable></contact>
            <coil localId="487" width="20" height="20"><position x="700" y="11480"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="486"><position x="700" y="11490"/><position x="110" y="11490"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>FaultLamp8</variable></coil>
            <rightPowerRail localId="488" width="10" height="40"><position x="790" y="11470"/>
              <connectionPointIn><relPosition x="0" y="20"/><connection refLocalId="487"><position x="790" y="11490"/><position x="720" y="11490"/></connection></connectionPointIn></rightPowerRail>
            <comment localId="489" width="780" height="30"><position x="20" y="11540"/><content><xhtml:p>Station 9: only a new press starts it, so a stuck button cannot.</xhtml:p></content></comment>
            <leftPowerRail localId="490" width="10" height="40"><position x="20" y="11600"/><connectionPointOut formalParameter=""><relPosition x="10" y="20"/></connectionPointOut></leftPowerRail>
            <contact localId="491" edge="rising" width="20" height="20"><position x="90" y="11610"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="490"><position x="90" y="11620"/><position x="30" y="11620"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Start9</variable></contact>
            <coil localId="492" width="20" height="20"><position x="700" y="11610"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="491"><position x="700" y="11620"/><position x="110" y="11620"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>StartPulse9</variable></coil>
            <rightPowerRail localId="493" width="10" height="40"><position x="790" y="11600"/>
              <connectionPointIn><relPosition x="0" y="20"/><connection refLocalId="492"><position x="790" y="11620"/><position x="720" y="11620"/></connection></connectionPointIn></rightPowerRail>
            <comment localId="494" width="780" height="30"><position x="20" y="11670"/><content><xhtml:p>Station 9: an eye that stays blocked while the belt runs is a jam.</xhtml:p></content></comment>
            <leftPowerRail localId="495" width="10" height="40"><position x="20" y="11730"/><connectionPointOut formalParameter=""><relPosition x="10" y="20"/></connectionPointOut></leftPowerRail>
            <contact localId="496" width="20" height="20"><position x="90" y="11740"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="495"><position x="90" y="11750"/><position x="30" y="11750"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Motor9</variable></contact>
            <contact localId="497" width="20" height="20"><position x="210" y="11740"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="496"><position x="210" y="11750"/><position x="110" y="11750"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Eye9</variable></contact>
            <inVariable localId="498" width="70" height="20"><position x="290" y="11770"/><connectionPointOut><relPosition x="70" y="10"/></connectionPointOut><expression>T#2s</expression></inVariable>
            <block localId="499" typeName="TON" instanceName="JamTimer9" width="70" height="80"><position x="390" y="11720"/>
              <inputVariables>
                <variable formalParameter="IN"><connectionPointIn><relPosition x="0" y="30"/><connection refLocalId="497"><position x="390" y="11750"/><position x="230" y="11750"/></connection></connectionPointIn></variable>
                <variable formalParameter="PT"><connectionPointIn><relPosition x="0" y="60"/><connection refLocalId="498"><position x="390" y="11780"/><position x="360" y="11780"/></connection></connectionPointIn></variable>
              </inputVariables>
              <inOutVariables/>
              <outputVariables>
                <variable formalParameter="Q"><connectionPointOut><relPosition x="70" y="30"/></connectionPointOut></variable>
                <variable formalParameter="ET"><connectionPointOut><relPosition x="70" y="60"/></connectionPointOut></variable>
              </outputVariables></block>
            <coil localId="500" width="20" height="20"><position x="700" y="11740"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="499" formalParameter="Q"><position x="700" y="11750"/><position x="460" y="11750"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Jammed9</variable></coil>
            <rightPowerRail localId="501" width="10" height="40"><position x="790" y="11730"/>
              <connectionPointIn><relPosition x="0" y="20"/><connection refLocalId="500"><position x="790" y="11750"/><position x="720" y="11750"/></connection></connectionPointIn></rightPowerRail>
            <comment localId="502" width="780" height="30"><position x="20" y="11840"/><content><xhtml:p>Station 9: reset works once the eye is clear.</xhtml:p></content></comment>
            <leftPowerRail localId="503" width="10" height="40"><position x="20" y="11900"/><connectionPointOut formalParameter=""><relPosition x="10" y="20"/></connectionPointOut></leftPowerRail>
            <contact localId="504" width="20" height="20"><position x="90" y="11910"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="503"><position x="90" y="11920"/><position x="30" y="11920"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Reset</variable></contact>
            <contact localId="505" negated="true" width="20" height="20"><position x="210" y="11910"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="504"><position x="210" y="11920"/><position x="110" y="11920"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Eye9</variable></contact>
            <coil localId="506" storage="reset" width="20" height="20"><position x="700" y="11910"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="505"><position x="700" y="11920"/><position x="230" y="11920"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Fault9</variable></coil>
            <rightPowerRail localId="507" width="10" height="40"><position x="790" y="11900"/>
              <connectionPointIn><relPosition x="0" y="20"/><connection refLocalId="506"><position x="790" y="11920"/><position x="720" y="11920"/></connection></connectionPointIn></rightPowerRail>
            <comment localId="508" width="780" height="30"><position x="20" y="11970"/><content><xhtml:p>Station 9: a jam or an overload latches the fault, and wins over reset.</xhtml:p></content></comment>
            <leftPowerRail localId="509" width="10" height="40"><position x="20" y="12030"/><connectionPointOut formalParameter=""><relPosition x="10" y="20"/></connectionPointOut></leftPowerRail>
            <contact localId="510" width="20" height="20"><position x="90" y="12040"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="509"><position x="90" y="12050"/><position x="30" y="12050"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Jammed9</variable></contact>
            <contact localId="511" width="20" height="20"><position x="90" y="12090"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="509"><position x="90" y="12100"/><position x="70" y="12100"/><position x="70" y="12050"/><position x="30" y="12050"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Overload9</variable></contact>
            <coil localId="512" storage="set" width="20" height="20"><position x="700" y="12040"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="510"><position x="700" y="12050"/><position x="110" y="12050"/></connection><connection refLocalId="511"><position x="700" y="12050"/><position x="680" y="12050"/><position x="680" y="12100"/><position x="110" y="12100"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Fault9</variable></coil>
            <rightPowerRail localId="513" width="10" height="40"><position x="790" y="12030"/>
              <connectionPointIn><relPosition x="0" y="20"/><connection refLocalId="512"><position x="790" y="12050"/><position x="720" y="12050"/></connection></connectionPointIn></rightPowerRail>
            <comment localId="514" width="780" height="30"><position x="20" y="12150"/><content><xhtml:p>Station 9: emergency stop and fault.</xhtml:p></content></comment>
            <leftPowerRail localId="515" width="10" height="40"><position x="20" y="12210"/><connectionPointOut formalParameter=""><relPosition x="10" y="20"/></connectionPointOut></leftPowerRail>
            <contact localId="516" width="20" height="20"><position x="90" y="12220"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="515"><position x="90" y="12230"/><position x="30" y="12230"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>EStopOk</variable></contact>
            <contact localId="517" negated="true" width="20" height="20"><position x="210" y="12220"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="516"><position x="210" y="12230"/><position x="110" y="12230"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Fault9</variable></contact>
            <coil localId="518" width="20" height="20"><position x="700" y="12220"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="517"><position x="700" y="12230"/><position x="230" y="12230"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Healthy9</variable></coil>
            <rightPowerRail localId="519" width="10" height="40"><position x="790" y="12210"/>
              <connectionPointIn><relPosition x="0" y="20"/><connection refLocalId="518"><position x="790" y="12230"/><position x="720" y="12230"/></connection></connectionPointIn></rightPowerRail>
            <comment localId="520" width="780" height="30"><position x="20" y="12280"/><content><xhtml:p>Station 9: never feed goods into a belt that stands still.</xhtml:p></content></comment>
            <leftPowerRail localId="521" width="10" height="40"><position x="20" y="12340"/><connectionPointOut formalParameter=""><relPosition x="10" y="20"/></connectionPointOut></leftPowerRail>
            <contact localId="522" width="20" height="20"><position x="90" y="12350"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="521"><position x="90" y="12360"/><position x="30" y="12360"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Healthy9</variable></contact>
            <contact localId="523" width="20" height="20"><position x="210" y="12350"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="522"><position x="210" y="12360"/><position x="110" y="12360"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Motor10</variable></contact>
            <coil localId="524" width="20" height="20"><position x="700" y="12350"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="523"><position x="700" y="12360"/><position x="230" y="12360"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Permit9</variable></coil>
            <rightPowerRail localId="525" width="10" height="40"><position x="790" y="12340"/>
              <connectionPointIn><relPosition x="0" y="20"/><connection refLocalId="524"><position x="790" y="12360"/><position x="720" y="12360"/></connection></connectionPointIn></rightPowerRail>
            <comment localId="526" width="780" height="30"><position x="20" y="12410"/><content><xhtml:p>Station 9: start with seal-in.</xhtml:p></content></comment>
            <leftPowerRail localId="527" width="10" height="40"><position x="20" y="12470"/><connectionPointOut formalParameter=""><relPosition x="10" y="20"/></connectionPointOut></leftPowerRail>
            <contact localId="528" width="20" height="20"><position x="90" y="12480"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="527"><position x="90" y="12490"/><position x="30" y="12490"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>StartPulse9</variable></contact>
            <contact localId="529" width="20" height="20"><position x="90" y="12530"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="527"><position x="90" y="12540"/><position x="70" y="12540"/><position x="70" y="12490"/><position x="30" y="12490"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Run9</variable></contact>
            <contact localId="530" negated="true" width="20" height="20"><position x="210" y="12480"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="528"><position x="210" y="12490"/><position x="110" y="12490"/></connection><connection refLocalId="529"><position x="210" y="12490"/><position x="190" y="12490"/><position x="190" y="12540"/><position x="110" y="12540"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Stop9</variable></contact>
            <contact localId="531" width="20" height="20"><position x="330" y="12480"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="530"><position x="330" y="12490"/><position x="230" y="12490"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Permit9</variable></contact>
            <coil localId="532" width="20" height="20"><position x="700" y="12480"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="531"><position x="700" y="12490"/><position x="350" y="12490"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Run9</variable></coil>
            <rightPowerRail localId="533" width="10" height="40"><position x="790" y="12470"/>
              <connectionPointIn><relPosition x="0" y="20"/><connection refLocalId="532"><position x="790" y="12490"/><position x="720" y="12490"/></connection></connectionPointIn></rightPowerRail>
            <comment localId="534" width="780" height="30"><position x="20" y="12590"/><content><xhtml:p>Station 9: contactor.</xhtml:p></content></comment>
            <leftPowerRail localId="535" width="10" height="40"><position x="20" y="12650"/><connectionPointOut formalParameter=""><relPosition x="10" y="20"/></connectionPointOut></leftPowerRail>
            <contact localId="536" width="20" height="20"><position x="90" y="12660"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="535"><position x="90" y="12670"/><position x="30" y="12670"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Run9</variable></contact>
            <coil localId="537" width="20" height="20"><position x="700" y="12660"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="536"><position x="700" y="12670"/><position x="110" y="12670"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Motor9</variable></coil>
            <rightPowerRail localId="538" width="10" height="40"><position x="790" y="12650"/>
              <connectionPointIn><relPosition x="0" y="20"/><connection refLocalId="537"><position x="790" y="12670"/><position x="720" y="12670"/></connection></connectionPointIn></rightPowerRail>
            <comment localId="539" width="780" height="30"><position x="20" y="12720"/><content><xhtml:p>Station 9: ready lamp.</xhtml:p></content></comment>
            <leftPowerRail localId="540" width="10" height="40"><position x="20" y="12780"/><connectionPointOut formalParameter=""><relPosition x="10" y="20"/></connectionPointOut></leftPowerRail>
            <contact localId="541" width="20" height="20"><position x="90" y="12790"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="540"><position x="90" y="12800"/><position x="30" y="12800"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Permit9</variable></contact>
            <contact localId="542" negated="true" width="20" height="20"><position x="210" y="12790"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="541"><position x="210" y="12800"/><position x="110" y="12800"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Run9</variable></contact>
            <coil localId="543" width="20" height="20"><position x="700" y="12790"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="542"><position x="700" y="12800"/><position x="230" y="12800"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>ReadyLamp9</variable></coil>
            <rightPowerRail localId="544" width="10" height="40"><position x="790" y="12780"/>
              <connectionPointIn><relPosition x="0" y="20"/><connection refLocalId="543"><position x="790" y="12800"/><position x="720" y="12800"/></connection></connectionPointIn></rightPowerRail>
            <comment localId="545" width="780" height="30"><position x="20" y="12850"/><content><xhtml:p>Station 9: fault lamp.</xhtml:p></content></comment>
            <leftPowerRail localId="546" width="10" height="40"><position x="20" y="12910"/><connectionPointOut formalParameter=""><relPosition x="10" y="20"/></connectionPointOut></leftPowerRail>
            <contact localId="547" width="20" height="20"><position x="90" y="12920"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="546"><position x="90" y="12930"/><position x="30" y="12930"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Fault9</variable></contact>
            <coil localId="548" width="20" height="20"><position x="700" y="12920"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="547"><position x="700" y="12930"/><position x="110" y="12930"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>FaultLamp9</variable></coil>
            <rightPowerRail localId="549" width="10" height="40"><position x="790" y="12910"/>
              <connectionPointIn><relPosition x="0" y="20"/><connection refLocalId="548"><position x="790" y="12930"/><position x="720" y="12930"/></connection></connectionPointIn></rightPowerRail>
            <comment localId="550" width="780" height="30"><position x="20" y="12980"/><content><xhtml:p>Station 10: only a new press starts it, so a stuck button cannot.</xhtml:p></content></comment>
            <leftPowerRail localId="551" width="10" height="40"><position x="20" y="13040"/><connectionPointOut formalParameter=""><relPosition x="10" y="20"/></connectionPointOut></leftPowerRail>
            <contact localId="552" edge="rising" width="20" height="20"><position x="90" y="13050"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="551"><position x="90" y="13060"/><position x="30" y="13060"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Start10</variable></contact>
            <coil localId="553" width="20" height="20"><position x="700" y="13050"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="552"><position x="700" y="13060"/><position x="110" y="13060"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>StartPulse10</variable></coil>
            <rightPowerRail localId="554" width="10" height="40"><position x="790" y="13040"/>
              <connectionPointIn><relPosition x="0" y="20"/><connection refLocalId="553"><position x="790" y="13060"/><position x="720" y="13060"/></connection></connectionPointIn></rightPowerRail>
            <comment localId="555" width="780" height="30"><position x="20" y="13110"/><content><xhtml:p>Station 10: an eye that stays blocked while the belt runs is a jam.</xhtml:p></content></comment>
            <leftPowerRail localId="556" width="10" height="40"><position x="20" y="13170"/><connectionPointOut formalParameter=""><relPosition x="10" y="20"/></connectionPointOut></leftPowerRail>
            <contact localId="557" width="20" height="20"><position x="90" y="13180"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="556"><position x="90" y="13190"/><position x="30" y="13190"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Motor10</variable></contact>
            <contact localId="558" width="20" height="20"><position x="210" y="13180"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="557"><position x="210" y="13190"/><position x="110" y="13190"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Eye10</variable></contact>
            <inVariable localId="559" width="70" height="20"><position x="290" y="13210"/><connectionPointOut><relPosition x="70" y="10"/></connectionPointOut><expression>T#2s</expression></inVariable>
            <block localId="560" typeName="TON" instanceName="JamTimer10" width="70" height="80"><position x="390" y="13160"/>
              <inputVariables>
                <variable formalParameter="IN"><connectionPointIn><relPosition x="0" y="30"/><connection refLocalId="558"><position x="390" y="13190"/><position x="230" y="13190"/></connection></connectionPointIn></variable>
                <variable formalParameter="PT"><connectionPointIn><relPosition x="0" y="60"/><connection refLocalId="559"><position x="390" y="13220"/><position x="360" y="13220"/></connection></connectionPointIn></variable>
              </inputVariables>
              <inOutVariables/>
              <outputVariables>
                <variable formalParameter="Q"><connectionPointOut><relPosition x="70" y="30"/></connectionPointOut></variable>
                <variable formalParameter="ET"><connectionPointOut><relPosition x="70" y="60"/></connectionPointOut></variable>
              </outputVariables></block>
            <coil localId="561" width="20" height="20"><position x="700" y="13180"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="560" formalParameter="Q"><position x="700" y="13190"/><position x="460" y="13190"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Jammed10</variable></coil>
            <rightPowerRail localId="562" width="10" height="40"><position x="790" y="13170"/>
              <connectionPointIn><relPosition x="0" y="20"/><connection refLocalId="561"><position x="790" y="13190"/><position x="720" y="13190"/></connection></connectionPointIn></rightPowerRail>
            <comment localId="563" width="780" height="30"><position x="20" y="13280"/><content><xhtml:p>Station 10: reset works once the eye is clear.</xhtml:p></content></comment>
            <leftPowerRail localId="564" width="10" height="40"><position x="20" y="13340"/><connectionPointOut formalParameter=""><relPosition x="10" y="20"/></connectionPointOut></leftPowerRail>
            <contact localId="565" width="20" height="20"><position x="90" y="13350"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="564"><position x="90" y="13360"/><position x="30" y="13360"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Reset</variable></contact>
            <contact localId="566" negated="true" width="20" height="20"><position x="210" y="13350"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="565"><position x="210" y="13360"/><position x="110" y="13360"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Eye10</variable></contact>
            <coil localId="567" storage="reset" width="20" height="20"><position x="700" y="13350"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="566"><position x="700" y="13360"/><position x="230" y="13360"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Fault10</variable></coil>
            <rightPowerRail localId="568" width="10" height="40"><position x="790" y="13340"/>
              <connectionPointIn><relPosition x="0" y="20"/><connection refLocalId="567"><position x="790" y="13360"/><position x="720" y="13360"/></connection></connectionPointIn></rightPowerRail>
            <comment localId="569" width="780" height="30"><position x="20" y="13410"/><content><xhtml:p>Station 10: a jam or an overload latches the fault, and wins over reset.</xhtml:p></content></comment>
            <leftPowerRail localId="570" width="10" height="40"><position x="20" y="13470"/><connectionPointOut formalParameter=""><relPosition x="10" y="20"/></connectionPointOut></leftPowerRail>
            <contact localId="571" width="20" height="20"><position x="90" y="13480"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="570"><position x="90" y="13490"/><position x="30" y="13490"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Jammed10</variable></contact>
            <contact localId="572" width="20" height="20"><position x="90" y="13530"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="570"><position x="90" y="13540"/><position x="70" y="13540"/><position x="70" y="13490"/><position x="30" y="13490"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Overload10</variable></contact>
            <coil localId="573" storage="set" width="20" height="20"><position x="700" y="13480"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="571"><position x="700" y="13490"/><position x="110" y="13490"/></connection><connection refLocalId="572"><position x="700" y="13490"/><position x="680" y="13490"/><position x="680" y="13540"/><position x="110" y="13540"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Fault10</variable></coil>
            <rightPowerRail localId="574" width="10" height="40"><position x="790" y="13470"/>
              <connectionPointIn><relPosition x="0" y="20"/><connection refLocalId="573"><position x="790" y="13490"/><position x="720" y="13490"/></connection></connectionPointIn></rightPowerRail>
            <comment localId="575" width="780" height="30"><position x="20" y="13590"/><content><xhtml:p>Station 10: emergency stop and fault.</xhtml:p></content></comment>
            <leftPowerRail localId="576" width="10" height="40"><position x="20" y="13650"/><connectionPointOut formalParameter=""><relPosition x="10" y="20"/></connectionPointOut></leftPowerRail>
            <contact localId="577" width="20" height="20"><position x="90" y="13660"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="576"><position x="90" y="13670"/><position x="30" y="13670"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>EStopOk</variable></contact>
            <contact localId="578" negated="true" width="20" height="20"><position x="210" y="13660"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="577"><position x="210" y="13670"/><position x="110" y="13670"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Fault10</variable></contact>
            <coil localId="579" width="20" height="20"><position x="700" y="13660"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="578"><position x="700" y="13670"/><position x="230" y="13670"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Healthy10</variable></coil>
            <rightPowerRail localId="580" width="10" height="40"><position x="790" y="13650"/>
              <connectionPointIn><relPosition x="0" y="20"/><connection refLocalId="579"><position x="790" y="13670"/><position x="720" y="13670"/></connection></connectionPointIn></rightPowerRail>
            <comment localId="581" width="780" height="30"><position x="20" y="13720"/><content><xhtml:p>Station 10: never feed goods into a belt that stands still.</xhtml:p></content></comment>
            <leftPowerRail localId="582" width="10" height="40"><position x="20" y="13780"/><connectionPointOut formalParameter=""><relPosition x="10" y="20"/></connectionPointOut></leftPowerRail>
            <contact localId="583" width="20" height="20"><position x="90" y="13790"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="582"><position x="90" y="13800"/><position x="30" y="13800"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Healthy10</variable></contact>
            <contact localId="584" width="20" height="20"><position x="210" y="13790"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="583"><position x="210" y="13800"/><position x="110" y="13800"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>ExitClear</variable></contact>
            <coil localId="585" width="20" height="20"><position x="700" y="13790"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="584"><position x="700" y="13800"/><position x="230" y="13800"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Permit10</variable></coil>
            <rightPowerRail localId="586" width="10" height="40"><position x="790" y="13780"/>
              <connectionPointIn><relPosition x="0" y="20"/><connection refLocalId="585"><position x="790" y="13800"/><position x="720" y="13800"/></connection></connectionPointIn></rightPowerRail>
            <comment localId="587" width="780" height="30"><position x="20" y="13850"/><content><xhtml:p>Station 10: start with seal-in.</xhtml:p></content></comment>
            <leftPowerRail localId="588" width="10" height="40"><position x="20" y="13910"/><connectionPointOut formalParameter=""><relPosition x="10" y="20"/></connectionPointOut></leftPowerRail>
            <contact localId="589" width="20" height="20"><position x="90" y="13920"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="588"><position x="90" y="13930"/><position x="30" y="13930"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>StartPulse10</variable></contact>
            <contact localId="590" width="20" height="20"><position x="90" y="13970"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="588"><position x="90" y="13980"/><position x="70" y="13980"/><position x="70" y="13930"/><position x="30" y="13930"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Run10</variable></contact>
            <contact localId="591" negated="true" width="20" height="20"><position x="210" y="13920"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="589"><position x="210" y="13930"/><position x="110" y="13930"/></connection><connection refLocalId="590"><position x="210" y="13930"/><position x="190" y="13930"/><position x="190" y="13980"/><position x="110" y="13980"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Stop10</variable></contact>
            <contact localId="592" width="20" height="20"><position x="330" y="13920"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="591"><position x="330" y="13930"/><position x="230" y="13930"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Permit10</variable></contact>
            <coil localId="593" width="20" height="20"><position x="700" y="13920"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="592"><position x="700" y="13930"/><position x="350" y="13930"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Run10</variable></coil>
            <rightPowerRail localId="594" width="10" height="40"><position x="790" y="13910"/>
              <connectionPointIn><relPosition x="0" y="20"/><connection refLocalId="593"><position x="790" y="13930"/><position x="720" y="13930"/></connection></connectionPointIn></rightPowerRail>
            <comment localId="595" width="780" height="30"><position x="20" y="14030"/><content><xhtml:p>Station 10: contactor.</xhtml:p></content></comment>
            <leftPowerRail localId="596" width="10" height="40"><position x="20" y="14090"/><connectionPointOut formalParameter=""><relPosition x="10" y="20"/></connectionPointOut></leftPowerRail>
            <contact localId="597" width="20" height="20"><position x="90" y="14100"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="596"><position x="90" y="14110"/><position x="30" y="14110"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Run10</variable></contact>
            <coil localId="598" width="20" height="20"><position x="700" y="14100"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="597"><position x="700" y="14110"/><position x="110" y="14110"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Motor10</variable></coil>
            <rightPowerRail localId="599" width="10" height="40"><position x="790" y="14090"/>
              <connectionPointIn><relPosition x="0" y="20"/><connection refLocalId="598"><position x="790" y="14110"/><position x="720" y="14110"/></connection></connectionPointIn></rightPowerRail>
            <comment localId="600" width="780" height="30"><position x="20" y="14160"/><content><xhtml:p>Station 10: ready lamp.</xhtml:p></content></comment>
            <leftPowerRail localId="601" width="10" height="40"><position x="20" y="14220"/><connectionPointOut formalParameter=""><relPosition x="10" y="20"/></connectionPointOut></leftPowerRail>
            <contact localId="602" width="20" height="20"><position x="90" y="14230"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="601"><position x="90" y="14240"/><position x="30" y="14240"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Permit10</variable></contact>
            <contact localId="603" negated="true" width="20" height="20"><position x="210" y="14230"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="602"><position x="210" y="14240"/><position x="110" y="14240"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Run10</variable></contact>
            <coil localId="604" width="20" height="20"><position x="700" y="14230"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="603"><position x="700" y="14240"/><position x="230" y="14240"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>ReadyLamp10</variable></coil>
            <rightPowerRail localId="605" width="10" height="40"><position x="790" y="14220"/>
              <connectionPointIn><relPosition x="0" y="20"/><connection refLocalId="604"><position x="790" y="14240"/><position x="720" y="14240"/></connection></connectionPointIn></rightPowerRail>
            <comment localId="606" width="780" height="30"><position x="20" y="14290"/><content><xhtml:p>Station 10: fault lamp.</xhtml:p></content></comment>
            <leftPowerRail localId="607" width="10" height="40"><position x="20" y="14350"/><connectionPointOut formalParameter=""><relPosition x="10" y="20"/></connectionPointOut></leftPowerRail>
            <contact localId="608" width="20" height="20"><position x="90" y="14360"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="607"><position x="90" y="14370"/><position x="30" y="14370"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Fault10</variable></contact>
            <coil localId="609" width="20" height="20"><position x="700" y="14360"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="608"><position x="700" y="14370"/><position x="110" y="14370"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>FaultLamp10</variable></coil>
            <rightPowerRail localId="610" width="10" height="40"><position x="790" y="14350"/>
              <connectionPointIn><relPosition x="0" y="20"/><connection refLocalId="609"><position x="790" y="14370"/><position x="720" y="14370"/></connection></connectionPointIn></rightPowerRail>
          </LD>
        </body>
        <documentation><xhtml:p>Ten belts in a row. Goods travel from station 1 to station 10, so the line is started from station 10 backwards.</xhtml:p></documentation>
      </pou>
    </pous>
  </types>
  <instances>
    <configurations>
      <configuration name="Plant">
        <resource name="Cpu">
          <task name="Cycle" priority="0" interval="T#10ms"><pouInstance name="Main" typeName="Conveyor"/></task>
        </resource>
      </configuration>
    </configurations>
  </instances>
</project>
