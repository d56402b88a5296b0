title: A hundred million cooling bodies
model: newton-cooling
parameters: {initial_temperature: 90, ambient: 20, rate: 0.1}
span: {to: 500}
questions:
  later: T(10)
  cool: when(T = 40)
sweep:
  over:
    rate: {from: 0.02, to: 0.2, points: 10000}
    ambient: {from: 0, to: 30, points: 10000}
