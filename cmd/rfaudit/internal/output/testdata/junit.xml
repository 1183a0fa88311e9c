<?xml version="1.0" encoding="UTF-8"?>
<testsuites name="rfaudit" tests="10" failures="1" errors="1" skipped="7">
  <testsuite name="badge.txt" tests="8" failures="1" errors="0" skipped="6">
    <testcase name="exclusion-value 2.19 (line 8, column 27)" classname="badge.txt">
      <failure message="error: exclusion value is 2.19, but its inputs give 3.92">25.12 mW / 10 mm × √2.437 = 3.92   (KDB 447498 D01 v06, 4.3.1 a)&#xA;likely cause: dBm was used as mW: 14 / 10 × √2.437 = 2.19&#xA;conflicts with 14 (line 8, column 12)&#xA;the same mistake in 1 further row: 2.04 (line 9, column 27)&#xA;carried into 0.292 (line 15, column 3)&#xA;the device does not pass: 3.9 &gt; 3.0</failure>
    </testcase>
    <testcase name="unit-label -3 (page 2)" classname="badge.txt">
      <skipped message="waived warning: -3 is labelled mW">read from a scan by OCR: compare the digits with the page&#xA;waived: corrected in revision B</skipped>
    </testcase>
    <testcase name="tune-up" classname="badge.txt">
      <skipped message="note: no tune-up tolerance is stated"></skipped>
    </testcase>
    <testcase name="power 25.12 mW (line 8, column 16)" classname="badge.txt"></testcase>
    <testcase name="power density 0.020 mW/cm² (line 12, column 5)" classname="badge.txt">
      <skipped message="unchecked: no gain is stated">likeliest working: 59 mW / (4π × (20 cm)²)</skipped>
    </testcase>
    <testcase name="pages 3 to 4: it is an image" classname="badge.txt">
      <skipped message="not read"></skipped>
    </testcase>
    <testcase name="page 9: it is an image" classname="badge.txt">
      <skipped message="not read"></skipped>
    </testcase>
    <testcase name="page 2: no distance was found" classname="badge.txt">
      <skipped message="in doubt"></skipped>
    </testcase>
    <system-out>1 verified, 1 mismatched, 1 unchecked; 1 error, 1 note, 1 finding waived, 1 finding turned off; 3 parts not read; 1 point in doubt; the conclusion does not stand&#xA;Wi-Fi (fcc-sar-exclusion): fails, margin -1.2 dB&#xA;  power 25.12 mW, from 13 dBm (line 6, column 12), 1 dB (line 6, column 16)&#xA;  distance 10 mm, assumed&#xA;  limits for occupational exposure&#xA;Zigbee (as/nzs-low-power): uncertain, margin +1.0 dB&#xA;LoRa (fcc-mpe): passes, margin +17.1 dB</system-out>
  </testsuite>
  <testsuite name="letter.txt" tests="1" failures="0" errors="0" skipped="1">
    <testcase name="find the calculations" classname="letter.txt">
      <skipped message="nothing was checked: no RF exposure calculation was found"></skipped>
    </testcase>
    <system-out>nothing was checked: no RF exposure calculation was found</system-out>
  </testsuite>
  <testsuite name="lost.pdf" tests="1" failures="0" errors="1" skipped="0">
    <testcase name="read the file" classname="lost.pdf">
      <error message="file does not exist"></error>
    </testcase>
    <system-out>unreadable: file does not exist</system-out>
  </testsuite>
</testsuites>
