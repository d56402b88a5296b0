format: "1"
title: 2024
equations: y' = -k*y^2
conditions: y(0) = 4
parameters: {k: 0.3}
define:
guess:
span: {to: 10, points: 1e2}
events: {when: y < 0.5, stop: Yes}
solver: {method: Numeric, rtol: "1e-9"}
questions: {half: when(y = 2)}
sweep: {over: {k: {triangular: [0.2, 0.3, 0.5]}}, samples: 64, sampling: Latin-Hypercube, seed: "16"}
charts:
