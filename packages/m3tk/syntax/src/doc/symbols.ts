function table(entries: string): ReadonlyMap<string, string> {
  const words = entries.trim().split(/\s+/);
  return new Map(words.flatMap((word, i) => (i % 2 === 0 ? [[word, words[i + 1]!]] : [])));
}

/** TeX's relations and binary operators, which a formula sets between spaces. */
export const operators: ReadonlyMap<string, string> = table(`
  le ≤  leq ≤  ge ≥  geq ≥  ne ≠  neq ≠  approx ≈  equiv ≡  sim ∼  in ∈  notin ∉
  subset ⊂  subseteq ⊆  supset ⊃  supseteq ⊇  cup ∪  union ∪  cap ∩  setminus ∖
  times ×  cdot ·  div ÷  pm ±  oplus ⊕  otimes ⊗  circ ∘  bmod mod
  wedge ∧  land ∧  vee ∨  lor ∨  implies ⇒  iff ⇔  to →  mapsto ↦  mid ∣
  rightarrow →  leftarrow ←  leftrightarrow ↔  Rightarrow ⇒  Leftarrow ⇐  Leftrightarrow ⇔
`);

/** TeX's other commands that stand for a character or a word. */
export const symbols: ReadonlyMap<string, string> = table(`
  alpha α  beta β  gamma γ  delta δ  epsilon ε  varepsilon ε  zeta ζ  eta η  theta θ  iota ι
  kappa κ  lambda λ  mu μ  nu ν  xi ξ  pi π  rho ρ  sigma σ  tau τ  upsilon υ  phi φ  chi χ
  psi ψ  omega ω  Gamma Γ  Delta Δ  Theta Θ  Lambda Λ  Pi Π  Sigma Σ  Phi Φ  Psi Ψ  Omega Ω
  infty ∞  emptyset ∅  forall ∀  exists ∃  neg ¬  lnot ¬  sum ∑  prod ∏  int ∫  partial ∂
  lfloor ⌊  rfloor ⌋  lceil ⌈  rceil ⌉  langle ⟨  rangle ⟩  dots …  ldots …  cdots ⋯
  log log  lg lg  ln ln  exp exp  sin sin  cos cos  tan tan  min min  max max  gcd gcd
  dag †  ddag ‡  copyright ©  bullet •  backslash \\  ttSlashBackslash /\\  dq "  TeX TeX  LaTeX LaTeX
`);
