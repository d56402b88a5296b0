title: Twenty thousand enzyme reactions with fast binding
equations:
  - S' = -binding*S*(enzyme - C) + release*C
  - C' = binding*S*(enzyme - C) - (release + turnover)*C
conditions:
  - S(0) = 1
  - C(0) = 0
parameters: {binding: 1e6, release: 1e5, turnover: 1, enzyme: 0.01}
span: {to: 100}
solver: {rtol: 1e-6, atol: 1e-10}
questions:
  left: S(100)
sweep:
  over:
    turnover: {from: 0.5, to: 1.5, points: 20000}
