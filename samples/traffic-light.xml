<?xml version="1.0" encoding="utf-8"?>
<project xmlns="http://www.plcopen.org/xml/tc6_0201" xmlns:xhtml="http://www.w3.org/1999/xhtml">
  <fileHeader companyName="scanless" productName="scanless samples" productVersion="1" creationDateTime="2026-01-01T00:00:00"/>
  <contentHeader name="traffic-light">
    <coordinateInfo><fbd><scaling x="10" y="10"/></fbd><ld><scaling x="10" y="10"/></ld><sfc><scaling x="10" y="10"/></sfc></coordinateInfo>
  </contentHeader>
  <types>
    <dataTypes/>
    <pous>
      <pou name="Crossing" pouType="program">
        <interface>
          <localVars>
            <variable name="Button" address="%IX0.0"><type><BOOL/></type><documentation><xhtml:p>Request button</xhtml:p></documentation></variable>
            <variable name="CarGreen" address="%QX0.0"><type><BOOL/></type><documentation><xhtml:p>Green for cars</xhtml:p></documentation></variable>
            <variable name="CarAmber" address="%QX0.1"><type><BOOL/></type><documentation><xhtml:p>Amber for cars</xhtml:p></documentation></variable>
            <variable name="CarRed" address="%QX0.2"><type><BOOL/></type><documentation><xhtml:p>Red for cars</xhtml:p></documentation></variable>
            <variable name="Walk" address="%QX0.3"><type><BOOL/></type><documentation><xhtml:p>Green for pedestrians</xhtml:p></documentation></variable>
            <variable name="DontWalk" address="%QX0.4"><type><BOOL/></type><documentation><xhtml:p>Red for pedestrians</xhtml:p></documentation></variable>
            <variable name="WaitLamp" address="%QX0.5"><type><BOOL/></type><documentation><xhtml:p>Lamp in the button</xhtml:p></documentation></variable>
          </localVars>
          <localVars>
            <variable name="Request"><type><BOOL/></type><documentation><xhtml:p>Someone is waiting</xhtml:p></documentation></variable>
            <variable name="StepGreen"><type><BOOL/></type><initialValue><simpleValue value="TRUE"/></initialValue><documentation><xhtml:p>Step 1, active at power-up</xhtml:p></documentation></variable>
            <variable name="StepAmber"><type><BOOL/></type><documentation><xhtml:p>Step 2</xhtml:p></documentation></variable>
            <variable name="StepAllRed"><type><BOOL/></type><documentation><xhtml:p>Step 3</xhtml:p></documentation></variable>
            <variable name="StepWalk"><type><BOOL/></type><documentation><xhtml:p>Step 4</xhtml:p></documentation></variable>
            <variable name="StepClear"><type><BOOL/></type><documentation><xhtml:p>Step 5</xhtml:p></documentation></variable>
            <variable name="GreenTime"><type><derived name="TON"/></type><documentation><xhtml:p>Length of step 1</xhtml:p></documentation></variable>
            <variable name="AmberTime"><type><derived name="TON"/></type><documentation><xhtml:p>Length of step 2</xhtml:p></documentation></variable>
            <variable name="AllRedTime"><type><derived name="TON"/></type><documentation><xhtml:p>Length of step 3</xhtml:p></documentation></variable>
            <variable name="WalkTime"><type><derived name="TON"/></type><documentation><xhtml:p>Length of step 4</xhtml:p></documentation></variable>
            <variable name="ClearTime"><type><derived name="TON"/></type><documentation><xhtml:p>Length of step 5</xhtml:p></documentation></variable>
          </localVars>
        </interface>
        <body>
          <LD>
            <comment localId="1" width="780" height="30"><position x="20" y="20"/><content><xhtml:p>Remember the button, unless people are already crossing.</xhtml:p></content></comment>
            <leftPowerRail localId="2" width="10" height="40"><position x="20" y="80"/><connectionPointOut formalParameter=""><relPosition x="10" y="20"/></connectionPointOut></leftPowerRail>
            <contact localId="3" width="20" height="20"><position x="90" y="90"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="2"><position x="90" y="100"/><position x="30" y="100"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Button</variable></contact>
            <contact localId="4" negated="true" width="20" height="20"><position x="210" y="90"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="3"><position x="210" y="100"/><position x="110" y="100"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>StepWalk</variable></contact>
            <coil localId="5" storage="set" width="20" height="20"><position x="700" y="90"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="4"><position x="700" y="100"/><position x="230" y="100"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Request</variable></coil>
            <rightPowerRail localId="6" width="10" height="40"><position x="790" y="80"/>
              <connectionPointIn><relPosition x="0" y="20"/><connection refLocalId="5"><position x="790" y="100"/><position x="720" y="100"/></connection></connectionPointIn></rightPowerRail>
            <comment localId="7" width="780" height="30"><position x="20" y="150"/><content><xhtml:p>Cars keep green for at least 5 s, and then until someone asks to cross.</xhtml:p></content></comment>
            <leftPowerRail localId="8" width="10" height="40"><position x="20" y="210"/><connectionPointOut formalParameter=""><relPosition x="10" y="20"/></connectionPointOut></leftPowerRail>
            <contact localId="9" width="20" height="20"><position x="90" y="220"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="8"><position x="90" y="230"/><position x="30" y="230"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>StepGreen</variable></contact>
            <inVariable localId="10" width="70" height="20"><position x="170" y="250"/><connectionPointOut><relPosition x="70" y="10"/></connectionPointOut><expression>T#5s</expression></inVariable>
            <block localId="11" typeName="TON" instanceName="GreenTime" width="70" height="80"><position x="270" y="200"/>
              <inputVariables>
                <variable formalParameter="IN"><connectionPointIn><relPosition x="0" y="30"/><connection refLocalId="9"><position x="270" y="230"/><position x="110" y="230"/></connection></connectionPointIn></variable>
                <variable formalParameter="PT"><connectionPointIn><relPosition x="0" y="60"/><connection refLocalId="10"><position x="270" y="260"/><position x="240" y="260"/></connection></connectionPointIn></variable>
              </inputVariables>
              <inOutVariables/>
              <outputVariables>
                <variable formalParameter="Q"><connectionPointOut><relPosition x="70" y="30"/></connectionPointOut></variable>
                <variable formalParameter="ET"><connectionPointOut><relPosition x="70" y="60"/></connectionPointOut></variable>
              </outputVariables></block>
            <contact localId="12" width="20" height="20"><position x="430" y="220"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="11" formalParameter="Q"><position x="430" y="230"/><position x="340" y="230"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Request</variable></contact>
            <coil localId="13" storage="set" width="20" height="20"><position x="700" y="220"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="12"><position x="700" y="230"/><position x="450" y="230"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>StepAmber</variable></coil>
            <coil localId="14" storage="reset" width="20" height="20"><position x="700" y="270"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="12"><position x="700" y="280"/><position x="680" y="280"/><position x="680" y="230"/><position x="450" y="230"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>StepGreen</variable></coil>
            <rightPowerRail localId="15" width="10" height="90"><position x="790" y="210"/>
              <connectionPointIn><relPosition x="0" y="20"/><connection refLocalId="13"><position x="790" y="230"/><position x="720" y="230"/></connection></connectionPointIn>
              <connectionPointIn><relPosition x="0" y="70"/><connection refLocalId="14"><position x="790" y="280"/><position x="720" y="280"/></connection></connectionPointIn></rightPowerRail>
            <comment localId="16" width="780" height="30"><position x="20" y="330"/><content><xhtml:p>Amber for 3 s.</xhtml:p></content></comment>
            <leftPowerRail localId="17" width="10" height="40"><position x="20" y="390"/><connectionPointOut formalParameter=""><relPosition x="10" y="20"/></connectionPointOut></leftPowerRail>
            <contact localId="18" width="20" height="20"><position x="90" y="400"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="17"><position x="90" y="410"/><position x="30" y="410"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>StepAmber</variable></contact>
            <inVariable localId="19" width="70" height="20"><position x="170" y="430"/><connectionPointOut><relPosition x="70" y="10"/></connectionPointOut><expression>T#3s</expression></inVariable>
            <block localId="20" typeName="TON" instanceName="AmberTime" width="70" height="80"><position x="270" y="380"/>
              <inputVariables>
                <variable formalParameter="IN"><connectionPointIn><relPosition x="0" y="30"/><connection refLocalId="18"><position x="270" y="410"/><position x="110" y="410"/></connection></connectionPointIn></variable>
                <variable formalParameter="PT"><connectionPointIn><relPosition x="0" y="60"/><connection refLocalId="19"><position x="270" y="440"/><position x="240" y="440"/></connection></connectionPointIn></variable>
              </inputVariables>
              <inOutVariables/>
              <outputVariables>
                <variable formalParameter="Q"><connectionPointOut><relPosition x="70" y="30"/></connectionPointOut></variable>
                <variable formalParameter="ET"><connectionPointOut><relPosition x="70" y="60"/></connectionPointOut></variable>
              </outputVariables></block>
            <coil localId="21" storage="set" width="20" height="20"><position x="700" y="400"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="20" formalParameter="Q"><position x="700" y="410"/><position x="340" y="410"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>StepAllRed</variable></coil>
            <coil localId="22" storage="reset" width="20" height="20"><position x="700" y="450"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="20" formalParameter="Q"><position x="700" y="460"/><position x="680" y="460"/><position x="680" y="410"/><position x="340" y="410"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>StepAmber</variable></coil>
            <rightPowerRail localId="23" width="10" height="90"><position x="790" y="390"/>
              <connectionPointIn><relPosition x="0" y="20"/><connection refLocalId="21"><position x="790" y="410"/><position x="720" y="410"/></connection></connectionPointIn>
              <connectionPointIn><relPosition x="0" y="70"/><connection refLocalId="22"><position x="790" y="460"/><position x="720" y="460"/></connection></connectionPointIn></rightPowerRail>
            <comment localId="24" width="780" height="30"><position x="20" y="510"/><content><xhtml:p>Red for everyone while the last car clears.</xhtml:p></content></comment>
            <leftPowerRail localId="25" width="10" height="40"><position x="20" y="570"/><connectionPointOut formalParameter=""><relPosition x="10" y="20"/></connectionPointOut></leftPowerRail>
            <contact localId="26" width="20" height="20"><position x="90" y="580"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="25"><position x="90" y="590"/><position x="30" y="590"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>StepAllRed</variable></contact>
            <inVariable localId="27" width="70" height="20"><position x="170" y="610"/><connectionPointOut><relPosition x="70" y="10"/></connectionPointOut><expression>T#1s</expression></inVariable>
            <block localId="28" typeName="TON" instanceName="AllRedTime" width="70" height="80"><position x="270" y="560"/>
              <inputVariables>
                <variable formalParameter="IN"><connectionPointIn><relPosition x="0" y="30"/><connection refLocalId="26"><position x="270" y="590"/><position x="110" y="590"/></connection></connectionPointIn></variable>
                <variable formalParameter="PT"><connectionPointIn><relPosition x="0" y="60"/><connection refLocalId="27"><position x="270" y="620"/><position x="240" y="620"/></connection></connectionPointIn></variable>
              </inputVariables>
              <inOutVariables/>
              <outputVariables>
                <variable formalParameter="Q"><connectionPointOut><relPosition x="70" y="30"/></connectionPointOut></variable>
                <variable formalParameter="ET"><connectionPointOut><relPosition x="70" y="60"/></connectionPointOut></variable>
              </outputVariables></block>
            <coil localId="29" storage="set" width="20" height="20"><position x="700" y="580"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="28" formalParameter="Q"><position x="700" y="590"/><position x="340" y="590"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>StepWalk</variable></coil>
            <coil localId="30" storage="reset" width="20" height="20"><position x="700" y="630"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="28" formalParameter="Q"><position x="700" y="640"/><position x="680" y="640"/><position x="680" y="590"/><position x="340" y="590"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>StepAllRed</variable></coil>
            <coil localId="31" storage="reset" width="20" height="20"><position x="700" y="680"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="28" formalParameter="Q"><position x="700" y="690"/><position x="680" y="690"/><position x="680" y="590"/><position x="340" y="590"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Request</variable></coil>
            <rightPowerRail localId="32" width="10" height="140"><position x="790" y="570"/>
              <connectionPointIn><relPosition x="0" y="20"/><connection refLocalId="29"><position x="790" y="590"/><position x="720" y="590"/></connection></connectionPointIn>
              <connectionPointIn><relPosition x="0" y="70"/><connection refLocalId="30"><position x="790" y="640"/><position x="720" y="640"/></connection></connectionPointIn>
              <connectionPointIn><relPosition x="0" y="120"/><connection refLocalId="31"><position x="790" y="690"/><position x="720" y="690"/></connection></connectionPointIn></rightPowerRail>
            <comment localId="33" width="780" height="30"><position x="20" y="740"/><content><xhtml:p>Walk for 6 s.</xhtml:p></content></comment>
            <leftPowerRail localId="34" width="10" height="40"><position x="20" y="800"/><connectionPointOut formalParameter=""><relPosition x="10" y="20"/></connectionPointOut></leftPowerRail>
            <contact localId="35" width="20" height="20"><position x="90" y="810"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="34"><position x="90" y="820"/><position x="30" y="820"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>StepWalk</variable></contact>
            <inVariable localId="36" width="70" height="20"><position x="170" y="840"/><connectionPointOut><relPosition x="70" y="10"/></connectionPointOut><expression>T#6s</expression></inVariable>
            <block localId="37" typeName="TON" instanceName="WalkTime" width="70" height="80"><position x="270" y="790"/>
              <inputVariables>
                <variable formalParameter="IN"><connectionPointIn><relPosition x="0" y="30"/><connection refLocalId="35"><position x="270" y="820"/><position x="110" y="820"/></connection></connectionPointIn></variable>
                <variable formalParameter="PT"><connectionPointIn><relPosition x="0" y="60"/><connection refLocalId="36"><position x="270" y="850"/><position x="240" y="850"/></connection></connectionPointIn></variable>
              </inputVariables>
              <inOutVariables/>
              <outputVariables>
                <variable formalParameter="Q"><connectionPointOut><relPosition x="70" y="30"/></connectionPointOut></variable>
                <variable formalParameter="ET"><connectionPointOut><relPosition x="70" y="60"/></connectionPointOut></variable>
              </outputVariables></block>
            <coil localId="38" storage="set" width="20" height="20"><position x="700" y="810"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="37" formalParameter="Q"><position x="700" y="820"/><position x="340" y="820"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>StepClear</variable></coil>
            <coil localId="39" storage="reset" width="20" height="20"><position x="700" y="860"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="37" formalParameter="Q"><position x="700" y="870"/><position x="680" y="870"/><position x="680" y="820"/><position x="340" y="820"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>StepWalk</variable></coil>
            <rightPowerRail localId="40" width="10" height="90"><position x="790" y="800"/>
              <connectionPointIn><relPosition x="0" y="20"/><connection refLocalId="38"><position x="790" y="820"/><position x="720" y="820"/></connection></connectionPointIn>
              <connectionPointIn><relPosition x="0" y="70"/><connection refLocalId="39"><position x="790" y="870"/><position x="720" y="870"/></connection></connectionPointIn></rightPowerRail>
            <comment localId="41" width="780" height="30"><position x="20" y="920"/><content><xhtml:p>Red for everyone while the crossing clears.</xhtml:p></content></comment>
            <leftPowerRail localId="42" width="10" height="40"><position x="20" y="980"/><connectionPointOut formalParameter=""><relPosition x="10" y="20"/></connectionPointOut></leftPowerRail>
            <contact localId="43" width="20" height="20"><position x="90" y="990"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="42"><position x="90" y="1000"/><position x="30" y="1000"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>StepClear</variable></contact>
            <inVariable localId="44" width="70" height="20"><position x="170" y="1020"/><connectionPointOut><relPosition x="70" y="10"/></connectionPointOut><expression>T#2s</expression></inVariable>
            <block localId="45" typeName="TON" instanceName="ClearTime" width="70" height="80"><position x="270" y="970"/>
              <inputVariables>
                <variable formalParameter="IN"><connectionPointIn><relPosition x="0" y="30"/><connection refLocalId="43"><position x="270" y="1000"/><position x="110" y="1000"/></connection></connectionPointIn></variable>
                <variable formalParameter="PT"><connectionPointIn><relPosition x="0" y="60"/><connection refLocalId="44"><position x="270" y="1030"/><position x="240" y="1030"/></connection></connectionPointIn></variable>
              </inputVariables>
              <inOutVariables/>
              <outputVariables>
                <variable formalParameter="Q"><connectionPointOut><relPosition x="70" y="30"/></connectionPointOut></variable>
                <variable formalParameter="ET"><connectionPointOut><relPosition x="70" y="60"/></connectionPointOut></variable>
              </outputVariables></block>
            <coil localId="46" storage="set" width="20" height="20"><position x="700" y="990"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="45" formalParameter="Q"><position x="700" y="1000"/><position x="340" y="1000"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>StepGreen</variable></coil>
            <coil localId="47" storage="reset" width="20" height="20"><position x="700" y="1040"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="45" formalParameter="Q"><position x="700" y="1050"/><position x="680" y="1050"/><position x="680" y="1000"/><position x="340" y="1000"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>StepClear</variable></coil>
            <rightPowerRail localId="48" width="10" height="90"><position x="790" y="980"/>
              <connectionPointIn><relPosition x="0" y="20"/><connection refLocalId="46"><position x="790" y="1000"/><position x="720" y="1000"/></connection></connectionPointIn>
              <connectionPointIn><relPosition x="0" y="70"/><connection refLocalId="47"><position x="790" y="1050"/><position x="720" y="1050"/></connection></connectionPointIn></rightPowerRail>
            <comment localId="49" width="780" height="30"><position x="20" y="1100"/><content><xhtml:p>Green for cars.</xhtml:p></content></comment>
            <leftPowerRail localId="50" width="10" height="40"><position x="20" y="1160"/><connectionPointOut formalParameter=""><relPosition x="10" y="20"/></connectionPointOut></leftPowerRail>
            <contact localId="51" width="20" height="20"><position x="90" y="1170"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="50"><position x="90" y="1180"/><position x="30" y="1180"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>StepGreen</variable></contact>
            <coil localId="52" width="20" height="20"><position x="700" y="1170"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="51"><position x="700" y="1180"/><position x="110" y="1180"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>CarGreen</variable></coil>
            <rightPowerRail localId="53" width="10" height="40"><position x="790" y="1160"/>
              <connectionPointIn><relPosition x="0" y="20"/><connection refLocalId="52"><position x="790" y="1180"/><position x="720" y="1180"/></connection></connectionPointIn></rightPowerRail>
            <comment localId="54" width="780" height="30"><position x="20" y="1230"/><content><xhtml:p>Amber for cars.</xhtml:p></content></comment>
            <leftPowerRail localId="55" width="10" height="40"><position x="20" y="1290"/><connectionPointOut formalParameter=""><relPosition x="10" y="20"/></connectionPointOut></leftPowerRail>
            <contact localId="56" width="20" height="20"><position x="90" y="1300"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="55"><position x="90" y="1310"/><position x="30" y="1310"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>StepAmber</variable></contact>
            <coil localId="57" width="20" height="20"><position x="700" y="1300"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="56"><position x="700" y="1310"/><position x="110" y="1310"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>CarAmber</variable></coil>
            <rightPowerRail localId="58" width="10" height="40"><position x="790" y="1290"/>
              <connectionPointIn><relPosition x="0" y="20"/><connection refLocalId="57"><position x="790" y="1310"/><position x="720" y="1310"/></connection></connectionPointIn></rightPowerRail>
            <comment localId="59" width="780" height="30"><position x="20" y="1360"/><content><xhtml:p>Red for cars.</xhtml:p></content></comment>
            <leftPowerRail localId="60" width="10" height="40"><position x="20" y="1420"/><connectionPointOut formalParameter=""><relPosition x="10" y="20"/></connectionPointOut></leftPowerRail>
            <contact localId="61" width="20" height="20"><position x="90" y="1430"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="60"><position x="90" y="1440"/><position x="30" y="1440"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>StepAllRed</variable></contact>
            <contact localId="62" width="20" height="20"><position x="90" y="1480"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="60"><position x="90" y="1490"/><position x="70" y="1490"/><position x="70" y="1440"/><position x="30" y="1440"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>StepWalk</variable></contact>
            <contact localId="63" width="20" height="20"><position x="90" y="1530"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="60"><position x="90" y="1540"/><position x="70" y="1540"/><position x="70" y="1440"/><position x="30" y="1440"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>StepClear</variable></contact>
            <coil localId="64" width="20" height="20"><position x="700" y="1430"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="61"><position x="700" y="1440"/><position x="110" y="1440"/></connection><connection refLocalId="62"><position x="700" y="1440"/><position x="680" y="1440"/><position x="680" y="1490"/><position x="110" y="1490"/></connection><connection refLocalId="63"><position x="700" y="1440"/><position x="680" y="1440"/><position x="680" y="1540"/><position x="110" y="1540"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>CarRed</variable></coil>
            <rightPowerRail localId="65" width="10" height="40"><position x="790" y="1420"/>
              <connectionPointIn><relPosition x="0" y="20"/><connection refLocalId="64"><position x="790" y="1440"/><position x="720" y="1440"/></connection></connectionPointIn></rightPowerRail>
            <comment localId="66" width="780" height="30"><position x="20" y="1590"/><content><xhtml:p>Walk, interlocked with the green for cars.</xhtml:p></content></comment>
            <leftPowerRail localId="67" width="10" height="40"><position x="20" y="1650"/><connectionPointOut formalParameter=""><relPosition x="10" y="20"/></connectionPointOut></leftPowerRail>
            <contact localId="68" width="20" height="20"><position x="90" y="1660"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="67"><position x="90" y="1670"/><position x="30" y="1670"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>StepWalk</variable></contact>
            <contact localId="69" negated="true" width="20" height="20"><position x="210" y="1660"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="68"><position x="210" y="1670"/><position x="110" y="1670"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>CarGreen</variable></contact>
            <coil localId="70" width="20" height="20"><position x="700" y="1660"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="69"><position x="700" y="1670"/><position x="230" y="1670"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Walk</variable></coil>
            <rightPowerRail localId="71" width="10" height="40"><position x="790" y="1650"/>
              <connectionPointIn><relPosition x="0" y="20"/><connection refLocalId="70"><position x="790" y="1670"/><position x="720" y="1670"/></connection></connectionPointIn></rightPowerRail>
            <comment localId="72" width="780" height="30"><position x="20" y="1720"/><content><xhtml:p>Don't walk.</xhtml:p></content></comment>
            <leftPowerRail localId="73" width="10" height="40"><position x="20" y="1780"/><connectionPointOut formalParameter=""><relPosition x="10" y="20"/></connectionPointOut></leftPowerRail>
            <contact localId="74" negated="true" width="20" height="20"><position x="90" y="1790"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="73"><position x="90" y="1800"/><position x="30" y="1800"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Walk</variable></contact>
            <coil localId="75" width="20" height="20"><position x="700" y="1790"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="74"><position x="700" y="1800"/><position x="110" y="1800"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>DontWalk</variable></coil>
            <rightPowerRail localId="76" width="10" height="40"><position x="790" y="1780"/>
              <connectionPointIn><relPosition x="0" y="20"/><connection refLocalId="75"><position x="790" y="1800"/><position x="720" y="1800"/></connection></connectionPointIn></rightPowerRail>
            <comment localId="77" width="780" height="30"><position x="20" y="1850"/><content><xhtml:p>The lamp in the button shows a waiting request.</xhtml:p></content></comment>
            <leftPowerRail localId="78" width="10" height="40"><position x="20" y="1910"/><connectionPointOut formalParameter=""><relPosition x="10" y="20"/></connectionPointOut></leftPowerRail>
            <contact localId="79" width="20" height="20"><position x="90" y="1920"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="78"><position x="90" y="1930"/><position x="30" y="1930"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>Request</variable></contact>
            <coil localId="80" width="20" height="20"><position x="700" y="1920"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="79"><position x="700" y="1930"/><position x="110" y="1930"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>WaitLamp</variable></coil>
            <rightPowerRail localId="81" width="10" height="40"><position x="790" y="1910"/>
              <connectionPointIn><relPosition x="0" y="20"/><connection refLocalId="80"><position x="790" y="1930"/><position x="720" y="1930"/></connection></connectionPointIn></rightPowerRail>
          </LD>
        </body>
        <documentation><xhtml:p>A pedestrian crossing on request, as a ring of five timed steps.</xhtml:p></documentation>
      </pou>
    </pous>
  </types>
  <instances>
    <configurations>
      <configuration name="Plant">
        <resource name="Cpu">
          <task name="Cycle" priority="0" interval="T#100ms"><pouInstance name="Main" typeName="Crossing"/></task>
        </resource>
      </configuration>
    </configurations>
  </instances>
</project>
