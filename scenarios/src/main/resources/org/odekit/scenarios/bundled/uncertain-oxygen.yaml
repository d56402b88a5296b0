# Sewage uses up a river's oxygen, and the air slowly restores it (the Streeter-Phelps sag).
# Five inputs are known only roughly. Which of them is worth measuring better?
title: Which inputs decide a river's lowest oxygen?

equations:
  - L' = -decay*L
  - O' = aeration*(saturation - O) - decay*L
conditions: [L(0) = load, O(0) = upstream]

parameters:
  load: 14 mg/L
  decay: 0.3 1/day
  aeration: 0.7 1/day
  saturation: 9.1 mg/L
  upstream: 8 mg/L

span: {to: 12 day}

questions:
  lowest: min(O) in mg/L

sweep:
  over:
    load: {lognormal: [14 mg/L, 3 mg/L]}
    decay: {uniform: [0.2 1/day, 0.4 1/day]}
    aeration: {triangular: [0.4 1/day, 0.7 1/day, 1.3 1/day]}
    saturation: {normal: [9.1 mg/L, 0.3 mg/L]}
    upstream: {uniform: [7 mg/L, 8.5 mg/L]}
  samples: 4096
  # Ranks the inputs by their shares of each answer's variance. That takes six more runs for each sample.
  sensitivity: true

describe:
  O: Dissolved oxygen
  L: Oxygen demand
  load: {symbol: L_0, label: Demand at the outfall}
  decay: {symbol: k_d, label: Decay rate}
  aeration: {symbol: k_a, label: Reaeration rate}
  saturation: {symbol: O_s, label: Saturation}
  upstream: {symbol: O_0, label: Oxygen upstream}
  lowest: Lowest oxygen
