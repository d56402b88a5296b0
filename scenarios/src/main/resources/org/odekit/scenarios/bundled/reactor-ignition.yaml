# A cooled, stirred reactor runs a first-order reaction that gives off heat. The heat released is an
# S-shaped curve of the temperature and the heat removed is a straight line, so they can cross three
# times. One run shows only the steady state that its start leads to; 'steady_states' finds them all.
title: Ignition and extinction of a stirred reactor

equations:
  - c' = (feed - c)/residence - k*c
  - T' = (inlet - T)/residence + rise*k*c/feed - cooling*(T - jacket)
conditions:
  - c(0) = feed
  - T(0) = inlet

parameters:
  feed: 2 mol/L
  inlet: 40 degC
  jacket: 45 degC
  residence: 10 min       # the volume over the flow
  rise: 180 K             # how much the feed would heat itself with no cooling
  cooling: 0.17 1/min     # U*A over the heat capacity of the contents
  k_ref: 0.1 1/min        # the rate constant at T_ref
  T_ref: 75 degC
  activation: 10500 K     # the activation energy over the gas constant

define:
  k: k_ref*exp(activation*(1/T_ref - 1/T))
  conversion: 1 - c/feed

span: {to: 2 h}

questions:
  reached: limit(T)

steady_states:
  within:                 # ends included
    T: {from: 0 degC, to: 160 degC}
    c: {from: 0, to: 2 mol/L}
  over:                   # it ignites at a fold, and the hot state starts to swing at a Hopf point
    jacket: {from: 25 degC, to: 60 degC}

describe:
  T: Temperature
  c: Concentration
  jacket: {symbol: T_j, label: Jacket temperature}
  feed: {symbol: c_0, label: Concentration of the feed}
  inlet: {symbol: T_0, label: Temperature of the feed}
  residence: {symbol: tau, label: Residence time}
  rise: {symbol: Delta T_ad, label: Adiabatic rise}
  cooling: {symbol: beta, label: Rate of cooling}
  activation: {symbol: T_A, label: Activation temperature}
  k: Rate constant
  conversion: {symbol: X, label: Conversion}
  reached: Temperature reached
