<?xml version="1.0" encoding="utf-8"?>
<project xmlns="http://www.plcopen.org/xml/tc6_0201" xmlns:xhtml="http://www.w3.org/1999/xhtml">
  <fileHeader companyName="scanless" productName="scanless samples" productVersion="1" creationDateTime="2026-01-01T00:00:00"/>
  <contentHeader name="two-blocks">
    <coordinateInfo><fbd><scaling x="10" y="10"/></fbd><ld><scaling x="10" y="10"/></ld><sfc><scaling x="10" y="10"/></sfc></coordinateInfo>
  </contentHeader>
  <types>
    <dataTypes/>
    <pous>
      <pou name="TwoBlocks" pouType="program">
        <interface>
          <localVars>
            <variable name="A1" address="%IX0.0"><type><BOOL/></type><documentation><xhtml:p>Carriage 1: start</xhtml:p></documentation></variable>
            <variable name="B1" address="%IX0.1"><type><BOOL/></type><documentation><xhtml:p>Carriage 1 is at home; both blocks read it</xhtml:p></documentation></variable>
            <variable name="C1" address="%IX0.2"><type><BOOL/></type><documentation><xhtml:p>Carriage 1 is at the far end</xhtml:p></documentation></variable>
            <variable name="D1" address="%IX0.3"><type><BOOL/></type><documentation><xhtml:p>Carriage 1: stop</xhtml:p></documentation></variable>
            <variable name="A2" address="%IX0.4"><type><BOOL/></type><documentation><xhtml:p>Carriage 2: start</xhtml:p></documentation></variable>
            <variable name="B2" address="%IX0.5"><type><BOOL/></type><documentation><xhtml:p>Carriage 2 is at home; both blocks read it</xhtml:p></documentation></variable>
            <variable name="C2" address="%IX0.6"><type><BOOL/></type><documentation><xhtml:p>Carriage 2 is at the far end</xhtml:p></documentation></variable>
            <variable name="D2" address="%IX0.7"><type><BOOL/></type><documentation><xhtml:p>Carriage 2: stop</xhtml:p></documentation></variable>
            <variable name="V1" address="%QX0.0"><type><BOOL/></type><documentation><xhtml:p>Carriage 1 drives out</xhtml:p></documentation></variable>
            <variable name="W1" address="%QX0.1"><type><BOOL/></type><documentation><xhtml:p>Carriage 1 drives home</xhtml:p></documentation></variable>
            <variable name="V2" address="%QX0.2"><type><BOOL/></type><documentation><xhtml:p>Carriage 2 drives out</xhtml:p></documentation></variable>
            <variable name="W2" address="%QX0.3"><type><BOOL/></type><documentation><xhtml:p>Carriage 2 drives home</xhtml:p></documentation></variable>
          </localVars>
        </interface>
        <body>
          <LD>
            <comment localId="1" width="780" height="30"><position x="20" y="20"/><content><xhtml:p>Block 1: drive out, but start only while the other carriage is at home.</xhtml:p></content></comment>
            <leftPowerRail localId="2" width="10" height="40"><position x="20" y="80"/><connectionPointOut formalParameter=""><relPosition x="10" y="20"/></connectionPointOut></leftPowerRail>
            <contact localId="3" width="20" height="20"><position x="90" y="90"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="2"><position x="90" y="100"/><position x="30" y="100"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>A1</variable></contact>
            <contact localId="4" width="20" height="20"><position x="210" y="90"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="3"><position x="210" y="100"/><position x="110" y="100"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>B2</variable></contact>
            <contact localId="5" width="20" height="20"><position x="90" y="140"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="2"><position x="90" y="150"/><position x="70" y="150"/><position x="70" y="100"/><position x="30" y="100"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>V1</variable></contact>
            <contact localId="6" negated="true" width="20" height="20"><position x="330" y="90"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="4"><position x="330" y="100"/><position x="230" y="100"/></connection><connection refLocalId="5"><position x="330" y="100"/><position x="310" y="100"/><position x="310" y="150"/><position x="110" y="150"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>C1</variable></contact>
            <contact localId="7" negated="true" width="20" height="20"><position x="450" y="90"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="6"><position x="450" y="100"/><position x="350" y="100"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>W1</variable></contact>
            <coil localId="8" width="20" height="20"><position x="700" y="90"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="7"><position x="700" y="100"/><position x="470" y="100"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>V1</variable></coil>
            <rightPowerRail localId="9" width="10" height="40"><position x="790" y="80"/>
              <connectionPointIn><relPosition x="0" y="20"/><connection refLocalId="8"><position x="790" y="100"/><position x="720" y="100"/></connection></connectionPointIn></rightPowerRail>
            <comment localId="10" width="780" height="30"><position x="20" y="200"/><content><xhtml:p>Block 1: drive home from the far end.</xhtml:p></content></comment>
            <leftPowerRail localId="11" width="10" height="40"><position x="20" y="260"/><connectionPointOut formalParameter=""><relPosition x="10" y="20"/></connectionPointOut></leftPowerRail>
            <contact localId="12" width="20" height="20"><position x="90" y="270"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="11"><position x="90" y="280"/><position x="30" y="280"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>C1</variable></contact>
            <contact localId="13" width="20" height="20"><position x="90" y="320"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="11"><position x="90" y="330"/><position x="70" y="330"/><position x="70" y="280"/><position x="30" y="280"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>W1</variable></contact>
            <contact localId="14" negated="true" width="20" height="20"><position x="210" y="270"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="12"><position x="210" y="280"/><position x="110" y="280"/></connection><connection refLocalId="13"><position x="210" y="280"/><position x="190" y="280"/><position x="190" y="330"/><position x="110" y="330"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>B1</variable></contact>
            <contact localId="15" negated="true" width="20" height="20"><position x="330" y="270"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="14"><position x="330" y="280"/><position x="230" y="280"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>D1</variable></contact>
            <coil localId="16" width="20" height="20"><position x="700" y="270"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="15"><position x="700" y="280"/><position x="350" y="280"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>W1</variable></coil>
            <rightPowerRail localId="17" width="10" height="40"><position x="790" y="260"/>
              <connectionPointIn><relPosition x="0" y="20"/><connection refLocalId="16"><position x="790" y="280"/><position x="720" y="280"/></connection></connectionPointIn></rightPowerRail>
            <comment localId="18" width="780" height="30"><position x="20" y="380"/><content><xhtml:p>Block 2: drive out, but start only while the other carriage is at home.</xhtml:p></content></comment>
            <leftPowerRail localId="19" width="10" height="40"><position x="20" y="440"/><connectionPointOut formalParameter=""><relPosition x="10" y="20"/></connectionPointOut></leftPowerRail>
            <contact localId="20" width="20" height="20"><position x="90" y="450"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="19"><position x="90" y="460"/><position x="30" y="460"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>A2</variable></contact>
            <contact localId="21" width="20" height="20"><position x="210" y="450"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="20"><position x="210" y="460"/><position x="110" y="460"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>B1</variable></contact>
            <contact localId="22" width="20" height="20"><position x="90" y="500"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="19"><position x="90" y="510"/><position x="70" y="510"/><position x="70" y="460"/><position x="30" y="460"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>V2</variable></contact>
            <contact localId="23" negated="true" width="20" height="20"><position x="330" y="450"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="21"><position x="330" y="460"/><position x="230" y="460"/></connection><connection refLocalId="22"><position x="330" y="460"/><position x="310" y="460"/><position x="310" y="510"/><position x="110" y="510"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>C2</variable></contact>
            <contact localId="24" negated="true" width="20" height="20"><position x="450" y="450"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="23"><position x="450" y="460"/><position x="350" y="460"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>W2</variable></contact>
            <coil localId="25" width="20" height="20"><position x="700" y="450"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="24"><position x="700" y="460"/><position x="470" y="460"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>V2</variable></coil>
            <rightPowerRail localId="26" width="10" height="40"><position x="790" y="440"/>
              <connectionPointIn><relPosition x="0" y="20"/><connection refLocalId="25"><position x="790" y="460"/><position x="720" y="460"/></connection></connectionPointIn></rightPowerRail>
            <comment localId="27" width="780" height="30"><position x="20" y="560"/><content><xhtml:p>Block 2: drive home from the far end.</xhtml:p></content></comment>
            <leftPowerRail localId="28" width="10" height="40"><position x="20" y="620"/><connectionPointOut formalParameter=""><relPosition x="10" y="20"/></connectionPointOut></leftPowerRail>
            <contact localId="29" width="20" height="20"><position x="90" y="630"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="28"><position x="90" y="640"/><position x="30" y="640"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>C2</variable></contact>
            <contact localId="30" width="20" height="20"><position x="90" y="680"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="28"><position x="90" y="690"/><position x="70" y="690"/><position x="70" y="640"/><position x="30" y="640"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>W2</variable></contact>
            <contact localId="31" negated="true" width="20" height="20"><position x="210" y="630"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="29"><position x="210" y="640"/><position x="110" y="640"/></connection><connection refLocalId="30"><position x="210" y="640"/><position x="190" y="640"/><position x="190" y="690"/><position x="110" y="690"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>B2</variable></contact>
            <contact localId="32" negated="true" width="20" height="20"><position x="330" y="630"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="31"><position x="330" y="640"/><position x="230" y="640"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>D2</variable></contact>
            <coil localId="33" width="20" height="20"><position x="700" y="630"/>
              <connectionPointIn><relPosition x="0" y="10"/><connection refLocalId="32"><position x="700" y="640"/><position x="350" y="640"/></connection></connectionPointIn>
              <connectionPointOut><relPosition x="20" y="10"/></connectionPointOut><variable>W2</variable></coil>
            <rightPowerRail localId="34" width="10" height="40"><position x="790" y="620"/>
              <connectionPointIn><relPosition x="0" y="20"/><connection refLocalId="33"><position x="790" y="640"/><position x="720" y="640"/></connection></connectionPointIn></rightPowerRail>
          </LD>
        </body>
        <documentation><xhtml:p>Two mutually synchronized blocks of 11 instructions each.</xhtml:p></documentation>
      </pou>
    </pous>
  </types>
  <instances>
    <configurations>
      <configuration name="Plant">
        <resource name="Cpu">
          <task name="Cycle" priority="0"><pouInstance name="Main" typeName="TwoBlocks"/></task>
        </resource>
      </configuration>
    </configurations>
  </instances>
</project>
