# A copper rod is held at 150 degC at one end and loses heat to the air along its length.
# The rod is cut into n slices, and each slice gets an equation of its own.
title: A copper rod heated at one end
notes: The rod is cut into equal slices. Its far end is insulated, and its side loses heat to the air.
equations:
  - T[i]' = alpha*(T[i-1] - 2*T[i] + T[i+1])/dx^2 - loss*(T[i] - air) for i = 1..n
conditions:
  - T[i](0) = air               # with no 'for', this covers every slice
parameters:
  n: 40                         # try --set n=400: the answers barely move
  length: 50 cm
  diameter: 12 mm
  conductivity: 390 W/m·K
  density: 8960 kg/m3
  heat_capacity: 385 J/(kg K)
  film: 15 W/m2K                # from the rod's surface to still air
  air: 20 degC
  heater: 150 degC
  alpha: conductivity/(density*heat_capacity)
  loss: 4*film/(density*heat_capacity*diameter)
  dx: length/n
  x[i]: i*dx for i = 1..n       # where each slice is
define:
  T[0]: heater                  # the hot end
  T[n+1]: T[n-1]                # a mirror image, so that no heat leaves through the tip
  average: (T[0]/2 + sum(T[i], i = 1..n-1) + T[n]/2)/n
span: {to: 60 min}
questions:
  tip: T[n](60 min) in degC
  too_hot_to_hold: when(T[n] = 50 degC) in min
  overall: average(60 min) in degC
charts:
  - kind: curves
    y: ["T[1]", "T[round(n/4)]", "T[round(n/2)]", "T[n]"]    # inside [...], YAML needs these quotes
  - {kind: profile, y: T, x: x}
  - {kind: map, of: T, x: x}

describe:
  T: Temperature
  x: Position
  average: {symbol: T_m, label: Mean temperature}
  n: Number of slices
  length: {symbol: L, label: Length}
  diameter: {symbol: D, label: Diameter}
  conductivity: {symbol: k, label: Thermal conductivity}
  density: {symbol: rho, label: Density}
  heat_capacity: {symbol: c_p, label: Specific heat}
  film: {symbol: h, label: Film coefficient}
  air: {symbol: T_a, label: Air temperature}
  heater: {symbol: T_h, label: Temperature of the hot end}
  alpha: Thermal diffusivity
  loss: {symbol: beta, label: Rate of loss to the air}
  dx: {symbol: Delta x, label: Length of a slice}
  tip: Tip after an hour
  too_hot_to_hold: Too hot to hold
  overall: Mean after an hour
