PROGRAM Press
  VAR
    Start AT %IX0.0 : BOOL;
    Stop AT %IX0.1 : BOOL;
    Pressure AT %IW1 : INT;
    Pump AT %QX0.0 : BOOL;
    Alarm AT %QX0.1 : BOOL;
  END_VAR
  VAR
    Delay : TON;
    Spare : BOOL;
  END_VAR
  Delay(IN := Start AND NOT Stop, PT := T#30ms);
  Pump := Delay.Q;
  Alarm := Pressure > 250;
END_PROGRAM

CONFIGURATION Plant
  RESOURCE Cpu ON PLC
    TASK Cycle(INTERVAL := T#10ms, PRIORITY := 0);
    PROGRAM Main WITH Cycle : Press;
  END_RESOURCE
END_CONFIGURATION
