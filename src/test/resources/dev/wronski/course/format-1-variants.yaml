# Frozen: every later version must read this sheet, and give each student the same variants. Add a new file instead of editing it.
format: 1
title: Variants and tasks of format 1
secret: größer als null
solutions: shown
credit: {too-few-constants: 25%}
exercises:
  - id: Roots
    problem: y'' - (p + q)y' + c y = 0
    text: One root is <<p>>.
    parameters:
      q: [-3..-1, 1/2, 4]
      p: 1..7
      c: p q
    where: p != q
  - {id: integral, task: first-integral, problem: "x y' = 2y + x", degree: 2, field: true, range: 1..3}
  - {id: series, task: series, problem: "2x y'' + y' + x y = 0", about: 0, terms: 4, exponent: 1/2, plot: false}
  - {id: exponents, task: exponents, problem: "2x y'' + y' + x y = 0", solutions: hidden}
  - {id: green, task: green, problem: "y'' = 0, y(0) = 0, y(1) = 0", credit: {wrong-sign: 1}}
  - {id: value, task: value, problem: "y' = y, y(0) = 1", at: 1, tolerance: 0.1%}
  - {id: eigenvalue, task: eigenvalue, problem: "-y'' = lambda y, y(0) = 0, y(1) = 0", index: 1, tolerance: 0.01}
  - {id: derivative, task: derivative, function: x e^(2x)}
  - {id: nimage, task: nimage, problem: "y'' = e^x y", term: 1, image: 2, base: none}
  - {id: asymptotic, task: asymptotic, problem: "y' = y^2 - x", about: infinity, terms: 2, leading: sqrt(x)}
