(* A batch tank: fill to the set level, heat and stir, hold the temperature for 5 s, then drain.
   After three batches the tank must be cleaned before it starts again. *)

PROGRAM BatchTank
  VAR
    Start AT %IX0.0 : BOOL;        (* start button *)
    Abort AT %IX0.1 : BOOL;        (* ends the batch and closes both valves *)
    HighSwitch AT %IX0.2 : BOOL;   (* overfill switch, 1 when wet *)
    Cleaned AT %IX0.3 : BOOL;      (* the operator confirms the cleaning *)
    Level AT %IW1 : INT;           (* litres *)
    Temperature AT %IW2 : INT;     (* degrees Celsius *)
    Inlet AT %QX0.0 : BOOL;
    Heater AT %QX0.1 : BOOL;
    Stirrer AT %QX0.2 : BOOL;
    Outlet AT %QX0.3 : BOOL;
    CleanLamp AT %QX0.4 : BOOL;
    Batches AT %QW1 : INT;         (* since the last cleaning *)
  END_VAR
  VAR CONSTANT
    FullLevel : INT := 800;
    EmptyLevel : INT := 20;
    CookTemperature : INT := 70;
  END_VAR
  VAR
    Filling : BOOL;
    Cooking : BOOL;
    Draining : BOOL;
    Hot : BOOL;
    Emptied : BOOL;
    StartEdge : R_TRIG;
    Hold : TON;
    Counter : CTU;
  END_VAR

  (* Idle to filling, on a new press. *)
  CAL   StartEdge(
          CLK := Start
        )
  LD    StartEdge.Q
  ANDN  Cooking
  ANDN  Draining
  ANDN  CleanLamp
  S     Filling

  (* Filling to cooking. *)
  LD    Level
  GE    FullLevel
  OR    HighSwitch
  AND   Filling
  S     Cooking
  R     Filling

  (* Cooking to draining, once the batch has stayed hot. *)
  LD    Temperature
  GE    CookTemperature
  ST    Hot
  AND   Cooking
  ST    Hold.IN
  LD    T#5s
  ST    Hold.PT
  CAL   Hold
  LD    Hold.Q
  S     Draining
  R     Cooking

  (* Draining to idle. *)
  LD    Level
  LE    EmptyLevel
  AND   Draining
  ST    Emptied
  R     Draining

  LD    Abort
  R     Filling
  R     Cooking
  R     Draining

  (* Count the batches. *)
  LD    Emptied
  ST    Counter.CU
  LD    Cleaned
  ST    Counter.R
  LD    3
  ST    Counter.PV
  CAL   Counter
  LD    Counter.Q
  ST    CleanLamp
  LD    Counter.CV
  ST    Batches

  (* Outputs. The heater must never run dry. *)
  LD    Filling
  ANDN  HighSwitch
  ST    Inlet
  LD    Cooking
  ST    Stirrer
  ANDN  Hot
  AND(  Level
  GT    EmptyLevel
  )
  ST    Heater
  LD    Draining
  ST    Outlet
END_PROGRAM

CONFIGURATION Plant
  RESOURCE Cpu ON PLC
    TASK Cycle(INTERVAL := T#50ms, PRIORITY := 0);
    PROGRAM Main WITH Cycle : BatchTank;
  END_RESOURCE
END_CONFIGURATION
