# Tables as an engineer has them: a curve from a data sheet, and a duty cycle that repeats.
title: A battery cell under a power tool's duty cycle
notes: The cell is an open-circuit voltage behind one resistor and one RC pair. The run ends at the cut-off of 3.1 V.

equations:
  - SOC' = -current/capacity
  - Cp*Vp' = current - Vp/Rp          # the slow part of the voltage drop

conditions: [SOC(0) = 95%, Vp(0) = 0 V]

parameters:
  capacity: 2.5 Ah
  R0: 20 mohm
  Rp: 12 mohm
  Cp: 1500 F
  # `x` names the column to look up along. A bare OCV is read at the model's own SOC.
  OCV: {data: cell-voltage.csv, x: SOC, interpolation: smooth}
  # Two rows at one time are a jump. The cycle runs from the first row to the last.
  current: {data: duty-cycle.csv, repeat: true}

define:
  voltage: OCV - R0*current - Vp

events:
  - when: voltage < 3.1 V
    stop: true

span: {to: 90 min}

questions:
  runtime: when(voltage < 3.1 V) in min
  energy: integral(voltage*current) in Wh
  charge_left: SOC(runtime) in %
  holes_drilled: count(current > 10 A)
  last_strong: last(voltage > 3.7 V) in min
  early_dip: min(voltage, 0 min, 5 min) in V
  nominal: OCV(50%) in V

describe:
  SOC: State of charge
  Vp: {symbol: V_p, label: Polarisation voltage}
  voltage: {symbol: V, label: Terminal voltage}
  current: {symbol: I, label: Current drawn}
  OCV: {symbol: V_oc, label: Open-circuit voltage}
  capacity: {symbol: Q, label: Capacity}
  R0: Series resistance
  Rp: {symbol: R_p, label: Polarisation resistance}
  Cp: {symbol: C_p, label: Polarisation capacitance}
  runtime: Run time
  energy: Energy delivered
  charge_left: Charge left
  holes_drilled: Holes drilled
  last_strong: Last time above 3.7 V
  early_dip: Early dip
  nominal: Voltage at half charge
