title: A million outbreaks
equations:
  - S' = -beta*S*I
  - I' = beta*S*I - gamma*I
conditions:
  - S(0) = 0.99
  - I(0) = 0.01
parameters: {beta: 0.3, gamma: 0.1}
span: {to: 100}
solver: {rtol: 1e-8, atol: 1e-10}
questions:
  spared: S(100)
sweep:
  over:
    beta: {from: 0.15, to: 0.6, points: 1000000}
