# A loan as the bank works it out: nothing happens between the monthly payments.
title: A 25-year mortgage, paid by the month

equations: [balance' = 0, interest' = 0]
conditions: [balance(0) = loan, interest(0) = 0]

parameters:
  loan: €280,000
  rate: 3.6%                          # a year, charged in twelfths
  payment: loan*(rate/12)/(1 - (1 + rate/12)^-300)

events:                               # those at one instant run in this order
  - every: 1 month
    from: 1 month                     # the first and the last payment, both included
    until: 25 years
    set:                              # each from the values just before
      balance: max(0, balance*(1 + rate/12) - payment)
      interest: interest + balance*rate/12
  - every: 1 year                     # a yearly bonus, for a while
    from: 2 years
    until: 6 years
    set:
      balance: balance - €3,000
  - at: [8 years, 15 years]           # two savings plans mature
    set:
      balance: balance - €12,000
  - when: balance <= 0
    stop: true

span: {to: 25 years}

questions:
  monthly: payment
  after_one_year: balance(1 year)
  half_repaid: when(balance < loan/2) in year
  paid_off: when(balance <= 0) in month
  total_interest: interest(paid_off)

describe:
  balance: {symbol: B, label: Balance}
  interest: {symbol: I, label: Interest paid}
  loan: {symbol: L, label: Loan}
  rate: {symbol: r, label: Yearly rate}
  payment: {symbol: p, label: Monthly payment}
  monthly: Monthly payment
  after_one_year: After one year
  half_repaid: Half repaid
  paid_off: Paid off
  total_interest: Total interest
