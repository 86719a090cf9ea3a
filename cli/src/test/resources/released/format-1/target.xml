<target formatVersion="1" name="Press controller" areas="64" guards="8" scanners="1">
  <costs basis="datasheet" logic="1.72us" store="4.43us" jump="9us" function="33us" timer="38.34us"
         scanOverhead="0.21ms" factor="1.05"/>
</target>
