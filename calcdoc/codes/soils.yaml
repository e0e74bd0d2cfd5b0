# Letters and colours of DIN 4023:2023, table 1 and annex A, from two transcriptions of it.
# The patterns follow descriptions of the standard's signs. `words` end the names that tell the soil.
A: {colour: "#ffffff", pattern: A, words: [auffüllung, aufschüttung, auffuellung, damm, dammschüttung, fill, embankment, made ground]}
Mu: {colour: "#a5693a", pattern: Mu, words: [mutterboden, oberboden, topsoil]}
Y: {colour: "#be4d58", pattern: stones, words: [blöcke, boulder]}
X: {colour: "#be4d58", pattern: stones, words: [steine, cobble, stones]}
G: {colour: "#dbab06", pattern: circles, also: [gG, mG, fG], words: [kies, schotter, gravel]}
S: {colour: "#c6542f", pattern: dots, also: [gS, mS, fS], words: [sand]}
# Two main soils in equal parts get both signs.
G+S: {colour: "#dbab06", pattern: circles+dots, words: [kiessand, kies-sand, sand und kies, kies und sand, sand and gravel, gravel and sand]}
gU: {colour: "#28a9b2", pattern: marks, words: [grobschluff, coarse silt]}
U: {colour: "#69633e", pattern: marks, words: [schluff, silt]}
T: {colour: "#675181", pattern: dashes, words: [ton, clay]}
H: {colour: "#5d4740", pattern: stacks, words: [torf, peat]}
F: {colour: "#874680", pattern: stacks, words: [mudde, faulschlamm, gyttja]}
Kl: {colour: "#874680", pattern: dashes, words: [klei, schlick, marine clay]}
Lö: {colour: "#69633e", pattern: marks, words: [löss, löß, loess]}
Löl: {colour: "#69633e", pattern: marks, words: [lösslehm, lößlehm, loess loam]}
Bt: {colour: "#675181", pattern: dashes, words: [bänderton, varved clay]}
L: {colour: "#7f7f7f", pattern: marks, words: [hanglehm, verwitterungslehm, slope loam]}
Lx: {colour: "#7f7f7f", pattern: stones, words: [hangschutt, scree]}
Lg: {colour: "#7f7f7f", pattern: marks, words: [geschiebelehm, boulder clay]}
Mg: {colour: "#41496c", pattern: marks, words: [geschiebemergel, boulder marl]}
Bk: {colour: "#5d4740", pattern: stacks, words: [braunkohle, lignite]}
Wk: {colour: "#2f7db7", pattern: marks, words: [wiesenkalk, seekreide]}
Sst: {colour: "#c6542f", pattern: Z, words: [sandstein, sandstone]}
Ust: {colour: "#69633e", pattern: Z, words: [schluffstein, siltstone]}
Tst: {colour: "#675181", pattern: Z, words: [tonstein, claystone, mudstone]}
Mst: {colour: "#41496c", pattern: Z, words: [mergelstein, marlstone]}
Kst: {colour: "#2a4c67", pattern: Z, words: [kalkstein, limestone]}
Dst: {colour: "#2a4c67", pattern: Z, words: [dolomit, dolomitstein]}
Krst: {colour: "#2f7db7", pattern: Z, words: [kreide, kreidestein, chalk]}
