<?xml version="1.0" encoding="utf-8"?>
<project xmlns="http://www.plcopen.org/xml/tc6_0201" xmlns:xhtml="http://www.w3.org/1999/xhtml">
  <fileHeader companyName="scanless" productName="scanless samples" productVersion="1" creationDateTime="2026-01-01T00:00:00"/>
  <contentHeader name="motor-starter">
    <coordinateInfo><fbd><scaling x="10" y="10"/></fbd><ld><scaling x="10" y="10"/></ld><sfc><scaling x="10" y="10"/></sfc></coordinateInfo>
  </contentHeader>
  <types>
    <dataTypes/>
    <pous>
      <pou name="MotorStarter" pouType="program">
        <interface>
          <localVars>
            <variable name="Start" address="%IX0.0"><type><BOOL/></type><documentation><xhtml:p>Start button</xhtml:p></documentation></variable>
            <variable name="Stop" address="%IX0.1"><type><BOOL/></type><documentation><xhtml:p>Stop button, 1 while pressed</xhtml:p></documentation></variable>
            <variable name="Overload" address="%IX0.2"><type><BOOL/></type><documentation><xhtml:p>Thermal overload relay, 1 when tripped</xhtml:p></documentation></variable>
            <variable name="Feedback" address="%IX0.3"><type><BOOL/></type><documentation><xhtml:p>Auxiliary contact of the contactor</xhtml:p></documentation></variable>
            <variable name="Reset" address="%IX0.4"><type><BOOL/></type><documentation><xhtml:p>Fault reset button</xhtml:p></documentation></variable>
            <variable name="Motor" address="%QX0.0"><type><BOOL/></type><documentation><xhtml:p>Contactor coil</xhtml:p></documentation></variable>
            <variable name="RunLamp" address="%QX0.1"><type><BOOL/></type><documentation><xhtml:p>Green lamp</xhtml:p></documentation></variable>
            <variable name="FaultLamp" address="%QX0.2"><type><BOOL/></type><documentation><xhtml:p>Red lamp</xhtml:p></documentation></variable>
          </localVars>
          <localVars>
            <variable name="Fault"><type><BOOL/></type><documentation><xhtml:p>Latched until reset</xhtml:p></documentation></variable>
            <variable name="Watch"><type><derived name="TON"/></type><documentation><xhtml:p>Contactor supervision</xhtml:p></documentation></variable>
          </localVars>
        </interface>
        <body>
          <LD>
            <comment localId="1" width="780" height="30"><position x="20" y="20"/><content><xhtml:p>Reset clears the fault once the overload relay has cooled.</xhtml:p></content></comment>
            <leftPowerRail localId="2" width="10" height="40"><position x="20" y="80"/><connectionPointOut formalParameter=""><relPosition x="10" y="20"/></connectionPointOut></leftPowerRail>
            <contact localId="3" width="20" height="20"><position x="90" y="90"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="2"><position x="90" y="100"/><position x="30" y="100"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Reset</variable></contact>
            <contact localId="4" negated="true" width="20" height="20"><position x="210" y="90"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="3"><position x="210" y="100"/><position x="110" y="100"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Overload</variable></contact>
            <coil localId="5" storage="reset" width="20" height="20"><position x="700" y="90"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="4"><position x="700" y="100"/><position x="230" y="100"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Fault</variable></coil>
            <rightPowerRail localId="6" width="10" height="40"><position x="790" y="80"/>
              <connectionPointIn><relPosition x="0" y="20"/><connection refLocalId="5"><position x="790" y="100"/><position x="720" y="100"/></connection></connectionPointIn></rightPowerRail>
            <comment localId="7" width="780" height="30"><position x="20" y="150"/><content><xhtml:p>The contactor must report back within half a second.</xhtml:p></content></comment>
            <leftPowerRail localId="8" width="10" height="40"><position x="20" y="210"/><connectionPointOut formalParameter=""><relPosition x="10" y="20"/></connectionPointOut></leftPowerRail>
            <contact localId="9" width="20" height="20"><position x="90" y="220"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="8"><position x="90" y="230"/><position x="30" y="230"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Motor</variable></contact>
            <contact localId="10" negated="true" width="20" height="20"><position x="210" y="220"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="9"><position x="210" y="230"/><position x="110" y="230"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Feedback</variable></contact>
            <inVariable localId="11" width="70" height="20"><position x="290" y="250"/><connectionPointOut><relPosition x="70" y="10"/></connectionPointOut><expression>T#500ms</expression></inVariable>
            <block localId="12" typeName="TON" instanceName="Watch" width="70" height="80"><position x="390" y="200"/>
              <inputVariables>
                <variable formalParameter="IN"><connectionPointIn><relPosition x="0" y="30"/><connection refLocalId="10"><position x="390" y="230"/><position x="230" y="230"/></connection></connectionPointIn></variable>
                <variable formalParameter="PT"><connectionPointIn><relPosition x="0" y="60"/><connection refLocalId="11"><position x="390" y="260"/><position x="360" y="260"/></connection></connectionPointIn></variable>
              </inputVariables>
              <inOutVariables/>
              <outputVariables>
                <variable formalParameter="Q"><connectionPointOut><relPosition x="70" y="30"/></connectionPointOut></variable>
                <variable formalParameter="ET"><connectionPointOut><relPosition x="70" y="60"/></connectionPointOut></variable>
              </outputVariables></block>
            <coil localId="13" storage="set" width="20" height="20"><position x="700" y="220"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="12" formalParameter="Q"><position x="700" y="230"/><position x="460" y="230"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Fault</variable></coil>
            <rightPowerRail localId="14" width="10" height="40"><position x="790" y="210"/>
              <connectionPointIn><relPosition x="0" y="20"/><connection refLocalId="13"><position x="790" y="230"/><position x="720" y="230"/></connection></connectionPointIn></rightPowerRail>
            <comment localId="15" width="780" height="30"><position x="20" y="320"/><content><xhtml:p>An overload trips the starter.</xhtml:p></content></comment>
            <leftPowerRail localId="16" width="10" height="40"><position x="20" y="380"/><connectionPointOut formalParameter=""><relPosition x="10" y="20"/></connectionPointOut></leftPowerRail>
            <contact localId="17" width="20" height="20"><position x="90" y="390"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="16"><position x="90" y="400"/><position x="30" y="400"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Overload</variable></contact>
            <coil localId="18" storage="set" width="20" height="20"><position x="700" y="390"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="17"><position x="700" y="400"/><position x="110" y="400"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Fault</variable></coil>
            <rightPowerRail localId="19" width="10" height="40"><position x="790" y="380"/>
              <connectionPointIn><relPosition x="0" y="20"/><connection refLocalId="18"><position x="790" y="400"/><position x="720" y="400"/></connection></connectionPointIn></rightPowerRail>
            <comment localId="20" width="780" height="30"><position x="20" y="450"/><content><xhtml:p>Start with seal-in. Stop and a fault win over Start.</xhtml:p></content></comment>
            <leftPowerRail localId="21" width="10" height="40"><position x="20" y="510"/><connectionPointOut formalParameter=""><relPosition x="10" y="20"/></connectionPointOut></leftPowerRail>
            <contact localId="22" width="20" height="20"><position x="90" y="520"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="21"><position x="90" y="530"/><position x="30" y="530"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Start</variable></contact>
            <contact localId="23" width="20" height="20"><position x="90" y="570"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="21"><position x="90" y="580"/><position x="70" y="580"/><position x="70" y="530"/><position x="30" y="530"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Motor</variable></contact>
            <contact localId="24" negated="true" width="20" height="20"><position x="210" y="520"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="22"><position x="210" y="530"/><position x="110" y="530"/></connection><connection refLocalId="23"><position x="210" y="530"/><position x="190" y="530"/><position x="190" y="580"/><position x="110" y="580"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Stop</variable></contact>
            <contact localId="25" negated="true" width="20" height="20"><position x="330" y="520"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="24"><position x="330" y="530"/><position x="230" y="530"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Fault</variable></contact>
            <coil localId="26" width="20" height="20"><position x="700" y="520"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="25"><position x="700" y="530"/><position x="350" y="530"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Motor</variable></coil>
            <rightPowerRail localId="27" width="10" height="40"><position x="790" y="510"/>
              <connectionPointIn><relPosition x="0" y="20"/><connection refLocalId="26"><position x="790" y="530"/><position x="720" y="530"/></connection></connectionPointIn></rightPowerRail>
            <comment localId="28" width="780" height="30"><position x="20" y="630"/><content><xhtml:p>Running lamp.</xhtml:p></content></comment>
            <leftPowerRail localId="29" width="10" height="40"><position x="20" y="690"/><connectionPointOut formalParameter=""><relPosition x="10" y="20"/></connectionPointOut></leftPowerRail>
            <contact localId="30" width="20" height="20"><position x="90" y="700"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="29"><position x="90" y="710"/><position x="30" y="710"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Motor</variable></contact>
            <contact localId="31" width="20" height="20"><position x="210" y="700"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="30"><position x="210" y="710"/><position x="110" y="710"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Feedback</variable></contact>
            <coil localId="32" width="20" height="20"><position x="700" y="700"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="31"><position x="700" y="710"/><position x="230" y="710"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>RunLamp</variable></coil>
            <rightPowerRail localId="33" width="10" height="40"><position x="790" y="690"/>
              <connectionPointIn><relPosition x="0" y="20"/><connection refLocalId="32"><position x="790" y="710"/><position x="720" y="710"/></connection></connectionPointIn></rightPowerRail>
            <comment localId="34" width="780" height="30"><position x="20" y="760"/><content><xhtml:p>Fault lamp.</xhtml:p></content></comment>
            <leftPowerRail localId="35" width="10" height="40"><position x="20" y="820"/><connectionPointOut formalParameter=""><relPosition x="10" y="20"/></connectionPointOut></leftPowerRail>
            <contact localId="36" width="20" height="20"><position x="90" y="830"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="35"><position x="90" y="840"/><position x="30" y="840"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Fault</variable></contact>
            <coil localId="37" width="20" height="20"><position x="700" y="830"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="36"><position x="700" y="840"/><position x="110" y="840"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>FaultLamp</variable></coil>
            <rightPowerRail localId="38" width="10" height="40"><position x="790" y="820"/>
              <connectionPointIn><relPosition x="0" y="20"/><connection refLocalId="37"><position x="790" y="840"/><position x="720" y="840"/></connection></connectionPointIn></rightPowerRail>
          </LD>
        </body>
        <documentation><xhtml:p>A direct-on-line starter with overload and contactor supervision.</xhtml:p></documentation>
      </pou>
    </pous>
  </types>
  <instances>
    <configurations>
      <configuration name="Plant">
        <resource name="Cpu">
          <task name="Cycle" priority="0" interval="T#10ms"><pouInstance name="Main" typeName="MotorStarter"/></task>
        </resource>
      </configuration>
    </configurations>
  </instances>
</project>
