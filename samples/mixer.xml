<?xml version="1.0" encoding="utf-8"?>
<project xmlns="http://www.plcopen.org/xml/tc6_0201" xmlns:xhtml="http://www.w3.org/1999/xhtml">
  <fileHeader companyName="scanless" productName="scanless samples" productVersion="1" creationDateTime="2026-01-01T00:00:00"/>
  <contentHeader name="mixer">
    <coordinateInfo><fbd><scaling x="10" y="10"/></fbd><ld><scaling x="10" y="10"/></ld><sfc><scaling x="10" y="10"/></sfc></coordinateInfo>
  </contentHeader>
  <types>
    <dataTypes/>
    <pous>
      <pou name="Mixer" pouType="program">
        <interface>
          <localVars>
            <variable name="Start" address="%IX0.0"><type><BOOL/></type><documentation><xhtml:p>Start button</xhtml:p></documentation></variable>
            <variable name="Full" address="%IX0.1"><type><BOOL/></type><documentation><xhtml:p>Upper level switch</xhtml:p></documentation></variable>
            <variable name="Empty" address="%IX0.2"><type><BOOL/></type><documentation><xhtml:p>Lower level switch</xhtml:p></documentation></variable>
            <variable name="Abort" address="%IX0.3"><type><BOOL/></type><documentation><xhtml:p>Dump the batch</xhtml:p></documentation></variable>
            <variable name="Ready" address="%QX0.0"><type><BOOL/></type><documentation><xhtml:p>Lamp in the start button</xhtml:p></documentation></variable>
            <variable name="Water" address="%QX0.1"><type><BOOL/></type><documentation><xhtml:p>Water valve</xhtml:p></documentation></variable>
            <variable name="Dosing" address="%QX0.2"><type><BOOL/></type><documentation><xhtml:p>Dosing pump</xhtml:p></documentation></variable>
            <variable name="Agitator" address="%QX0.3"><type><BOOL/></type><documentation><xhtml:p>Agitator motor</xhtml:p></documentation></variable>
            <variable name="Drain" address="%QX0.4"><type><BOOL/></type><documentation><xhtml:p>Drain valve</xhtml:p></documentation></variable>
            <variable name="Horn" address="%QX0.5"><type><BOOL/></type><documentation><xhtml:p>Warns of a dumped batch</xhtml:p></documentation></variable>
            <variable name="Batches" address="%QW1"><type><INT/></type><documentation><xhtml:p>Good batches</xhtml:p></documentation></variable>
          </localVars>
        </interface>
        <actions>
          <action name="CountBatch"><body><ST><xhtml:p>Batches := Batches + 1;</xhtml:p></ST></body></action>
        </actions>
        <body>
          <SFC>
            <step localId="1" name="Idle" initialStep="true" width="100" height="30"><position x="230" y="20"/>
              <connectionPointOut formalParameter=""><relPosition x="50" y="30"/></connectionPointOut>
              <connectionPointOutAction formalParameter=""><relPosition x="100" y="15"/></connectionPointOutAction>
            </step>
            <actionBlock localId="2" width="180" height="30"><position x="360" y="20"/>
              <connectionPointIn><relPosition x="0" y="15"/><connection refLocalId="1"/></connectionPointIn>
              <action localId="0" qualifier="N"><relPosition x="0" y="0"/><reference name="Ready"/></action>
            </actionBlock>
            <transition localId="3" width="20" height="2"><position x="270" y="90"/>
              <connectionPointIn><relPosition x="10" y="0"/><connection refLocalId="1"/></connectionPointIn>
              <connectionPointOut><relPosition x="10" y="2"/></connectionPointOut>
              <condition><inline name=""><ST><xhtml:p>Start AND Empty</xhtml:p></ST></inline></condition>
            </transition>
            <simultaneousDivergence localId="4" width="360" height="3"><position x="100" y="120"/>
              <connectionPointIn><relPosition x="180" y="0"/><connection refLocalId="3"/></connectionPointIn>
              <connectionPointOut formalParameter=""><relPosition x="0" y="3"/></connectionPointOut>
              <connectionPointOut formalParameter=""><relPosition x="360" y="3"/></connectionPointOut>
            </simultaneousDivergence>
            <step localId="5" name="Fill" width="100" height="30"><position x="50" y="150"/>
              <connectionPointIn><relPosition x="50" y="0"/><connection refLocalId="4"/></connectionPointIn>
              <connectionPointOut formalParameter=""><relPosition x="50" y="30"/></connectionPointOut>
              <connectionPointOutAction formalParameter=""><relPosition x="100" y="15"/></connectionPointOutAction>
            </step>
            <actionBlock localId="6" width="180" height="60"><position x="180" y="150"/>
              <connectionPointIn><relPosition x="0" y="15"/><connection refLocalId="5"/></connectionPointIn>
              <action localId="0" qualifier="N"><relPosition x="0" y="0"/><reference name="Water"/></action>
              <action localId="0" qualifier="SD" duration="T#1s"><relPosition x="0" y="0"/><reference name="Agitator"/></action>
            </actionBlock>
            <transition localId="7" width="20" height="2"><position x="90" y="240"/>
              <connectionPointIn><relPosition x="10" y="0"/><connection refLocalId="5"/></connectionPointIn>
              <connectionPointOut><relPosition x="10" y="2"/></connectionPointOut>
              <condition><inline name=""><ST><xhtml:p>Full</xhtml:p></ST></inline></condition>
            </transition>
            <step localId="8" name="Filled" width="100" height="30"><position x="50" y="270"/>
              <connectionPointIn><relPosition x="50" y="0"/><connection refLocalId="7"/></connectionPointIn>
              <connectionPointOut formalParameter=""><relPosition x="50" y="30"/></connectionPointOut>
            </step>
            <step localId="9" name="Dose" width="100" height="30"><position x="410" y="150"/>
              <connectionPointIn><relPosition x="50" y="0"/><connection refLocalId="4"/></connectionPointIn>
              <connectionPointOut formalParameter=""><relPosition x="50" y="30"/></connectionPointOut>
              <connectionPointOutAction formalParameter=""><relPosition x="100" y="15"/></connectionPointOutAction>
            </step>
            <actionBlock localId="10" width="180" height="30"><position x="540" y="150"/>
              <connectionPointIn><relPosition x="0" y="15"/><connection refLocalId="9"/></connectionPointIn>
              <action localId="0" qualifier="N"><relPosition x="0" y="0"/><reference name="Dosing"/></action>
            </actionBlock>
            <transition localId="11" width="20" height="2"><position x="450" y="240"/>
              <connectionPointIn><relPosition x="10" y="0"/><connection refLocalId="9"/></connectionPointIn>
              <connectionPointOut><relPosition x="10" y="2"/></connectionPointOut>
              <condition><inline name=""><ST><xhtml:p>Dose.T &gt;= T#2s</xhtml:p></ST></inline></condition>
            </transition>
            <step localId="12" name="Dosed" width="100" height="30"><position x="410" y="270"/>
              <connectionPointIn><relPosition x="50" y="0"/><connection refLocalId="11"/></connectionPointIn>
              <connectionPointOut formalParameter=""><relPosition x="50" y="30"/></connectionPointOut>
            </step>
            <simultaneousConvergence localId="13" width="360" height="3"><position x="100" y="330"/>
              <connectionPointIn><relPosition x="0" y="0"/><connection refLocalId="8"/></connectionPointIn>
              <connectionPointIn><relPosition x="360" y="0"/><connection refLocalId="12"/></connectionPointIn>
              <connectionPointOut><relPosition x="180" y="3"/></connectionPointOut>
            </simultaneousConvergence>
            <transition localId="14" width="20" height="2"><position x="270" y="360"/>
              <connectionPointIn><relPosition x="10" y="0"/><connection refLocalId="13"/></connectionPointIn>
              <connectionPointOut><relPosition x="10" y="2"/></connectionPointOut>
              <condition><inline name=""><ST><xhtml:p>TRUE</xhtml:p></ST></inline></condition>
            </transition>
            <step localId="15" name="Mix" width="100" height="30"><position x="230" y="390"/>
              <connectionPointIn><relPosition x="50" y="0"/><connection refLocalId="14"/></connectionPointIn>
              <connectionPointOut formalParameter=""><relPosition x="50" y="30"/></connectionPointOut>
            </step>
            <selectionDivergence localId="16" width="360" height="1"><position x="100" y="450"/>
              <connectionPointIn><relPosition x="180" y="0"/><connection refLocalId="15"/></connectionPointIn>
              <connectionPointOut formalParameter=""><relPosition x="0" y="1"/></connectionPointOut>
              <connectionPointOut formalParameter=""><relPosition x="360" y="1"/></connectionPointOut>
            </selectionDivergence>
            <transition localId="17" width="20" height="2"><position x="90" y="480"/>
              <connectionPointIn><relPosition x="10" y="0"/><connection refLocalId="16"/></connectionPointIn>
              <connectionPointOut><relPosition x="10" y="2"/></connectionPointOut>
              <condition><inline name=""><ST><xhtml:p>Abort</xhtml:p></ST></inline></condition>
            </transition>
            <step localId="18" name="Dump" width="100" height="30"><position x="50" y="510"/>
              <connectionPointIn><relPosition x="50" y="0"/><connection refLocalId="17"/></connectionPointIn>
              <connectionPointOut formalParameter=""><relPosition x="50" y="30"/></connectionPointOut>
              <connectionPointOutAction formalParameter=""><relPosition x="100" y="15"/></connectionPointOutAction>
            </step>
            <actionBlock localId="19" width="180" height="90"><position x="180" y="510"/>
              <connectionPointIn><relPosition x="0" y="15"/><connection refLocalId="18"/></connectionPointIn>
              <action localId="0" qualifier="R"><relPosition x="0" y="0"/><reference name="Agitator"/></action>
              <action localId="0" qualifier="N"><relPosition x="0" y="0"/><reference name="Drain"/></action>
              <action localId="0" qualifier="L" duration="T#500ms"><relPosition x="0" y="0"/><reference name="Horn"/></action>
            </actionBlock>
            <transition localId="20" width="20" height="2"><position x="90" y="620"/>
              <connectionPointIn><relPosition x="10" y="0"/><connection refLocalId="18"/></connectionPointIn>
              <connectionPointOut><relPosition x="10" y="2"/></connectionPointOut>
              <condition><inline name=""><ST><xhtml:p>Empty</xhtml:p></ST></inline></condition>
            </transition>
            <transition localId="21" width="20" height="2"><position x="450" y="480"/>
              <connectionPointIn><relPosition x="10" y="0"/><connection refLocalId="16"/></connectionPointIn>
              <connectionPointOut><relPosition x="10" y="2"/></connectionPointOut>
              <condition><inline name=""><ST><xhtml:p>Mix.T &gt;= T#5s</xhtml:p></ST></inline></condition>
            </transition>
            <step localId="22" name="Discharge" width="100" height="30"><position x="410" y="510"/>
              <connectionPointIn><relPosition x="50" y="0"/><connection refLocalId="21"/></connectionPointIn>
              <connectionPointOut formalParameter=""><relPosition x="50" y="30"/></connectionPointOut>
              <connectionPointOutAction formalParameter=""><relPosition x="100" y="15"/></connectionPointOutAction>
            </step>
            <actionBlock localId="23" width="180" height="90"><position x="540" y="510"/>
              <connectionPointIn><relPosition x="0" y="15"/><connection refLocalId="22"/></connectionPointIn>
              <action localId="0" qualifier="R"><relPosition x="0" y="0"/><reference name="Agitator"/></action>
              <action localId="0" qualifier="N"><relPosition x="0" y="0"/><reference name="Drain"/></action>
              <action localId="0" qualifier="P"><relPosition x="0" y="0"/><reference name="CountBatch"/></action>
            </actionBlock>
            <transition localId="24" width="20" height="2"><position x="450" y="620"/>
              <connectionPointIn><relPosition x="10" y="0"/><connection refLocalId="22"/></connectionPointIn>
              <connectionPointOut><relPosition x="10" y="2"/></connectionPointOut>
              <condition><inline name=""><ST><xhtml:p>Empty</xhtml:p></ST></inline></condition>
            </transition>
            <selectionConvergence localId="25" width="360" height="1"><position x="100" y="650"/>
              <connectionPointIn><relPosition x="0" y="0"/><connection refLocalId="20"/></connectionPointIn>
              <connectionPointIn><relPosition x="360" y="0"/><connection refLocalId="24"/></connectionPointIn>
              <connectionPointOut><relPosition x="180" y="1"/></connectionPointOut>
            </selectionConvergence>
            <jumpStep localId="26" targetName="Idle" width="12" height="13"><position x="274" y="680"/>
              <connectionPointIn><relPosition x="6" y="0"/><connection refLocalId="25"/></connectionPointIn>
            </jumpStep>
          </SFC>
        </body>
        <documentation><xhtml:p>Fills and doses side by side, mixes, and then discharges or dumps the batch.</xhtml:p></documentation>
      </pou>
    </pous>
  </types>
  <instances>
    <configurations>
      <configuration name="Plant">
        <resource name="Cpu">
          <task name="Cycle" priority="0" interval="T#100ms"><pouInstance name="Main" typeName="Mixer"/></task>
        </resource>
      </configuration>
    </configurations>
  </instances>
</project>
