# A seed gives the same cases in every version.
equations: [m*v' = push - drag*v]
conditions: [v(0) = 0 m/s]
parameters: {m: 900 kg, push: 2 kN, drag: 50 kg/s}
span: {to: 1 min}
questions: {speed: v(10 s) in km/h}
sweep:
  cases: [{m: 900 kg}, {m: 1400 kg}]
  over: {push: {normal: [2 kN, 0.1 kN]}, drag: {uniform: [40 kg/s, 60 kg/s]}}
  samples: 50
  sampling: random
  seed: 7
regress:
  law: {data: sweep, formula: speed ~ m + push + drag, predict: {m: 1 t, push: 2 kN, drag: 45 kg/s}}
