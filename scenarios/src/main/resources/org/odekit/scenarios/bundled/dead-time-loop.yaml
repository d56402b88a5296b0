# Steam heats the water in a pipe, and the sensor sits some way downstream. So the controller sees
# the effect of its valve only after a dead time, and overshoots.
title: A PI loop with dead time

equations:
  - lag*T' = inlet + rise*valve(t - dead_time) - T    # a name read in the past
  - summed' = error
conditions:
  - T(0) = inlet
  - summed(0) = 0

# Without this, the valve would always have stood where the controller first puts it.
history:
  valve: 0

parameters:
  inlet: 15 degC
  setpoint: 55 degC
  rise: 70 K              # with the valve wide open
  lag: 40 s
  dead_time: 12 s
  kp: 0.025 1/K
  reset_time: 35 s

define:
  error: setpoint - T
  valve: clamp(kp*(error + summed/reset_time), 0, 1)

span: {to: 5 min}

questions:
  reached: when(T = setpoint) in s
  hottest: max(T)

describe:
  T: Outlet temperature
  summed: {symbol: E, label: Integral of the error}
  error: {symbol: e, label: Control error}
  valve: {symbol: u, label: Valve opening}
  inlet: {symbol: T_in, label: Inlet temperature}
  setpoint: {symbol: T_set, label: Set point}
  rise: {symbol: K, label: Rise at full opening}
  lag: {symbol: tau, label: Time constant}
  dead_time: {symbol: theta, label: Dead time}
  kp: {symbol: k_p, label: Controller gain}
  reset_time: {symbol: tau_I, label: Reset time}
  reached: Set point reached
  hottest: {symbol: T_max, label: Highest temperature}
