format: 1
id: friction
statement: A square-threaded screw with tan γ = 0.06366, a journal, and two brakes.
figure: []
let:
  jack: friction.screw(20 mm, 4 mm, 0.1)
  journal: friction.journal(40 mm, 0.1)
  band: friction.band_brake(0.4 m, 0.25, wrap=4 rad, lever=1 m, slack_arm=0.1 m)
  shoe: friction.shoe_brake(0.4 m, 0.4, lever=1 m, shoe_arm=0.2 m)
answers:
  jack_raising_moment:
    compute: jack.raising_moment(10 kN)
    unit: N*m
    expected: 16.47 N*m
    method: 100 (0.1 + 0.06366)/(1 − 0.006366)
  jack_lowering_moment:
    compute: jack.lowering_moment(10 kN)
    unit: N*m
    expected: 3.611 N*m
    method: 100 (0.1 − 0.06366)/(1 + 0.006366)
  jack_load:
    compute: jack.load(20 N*m)
    unit: kN
    expected: 12.14 kN
    method: 10 · 20/16.471
  journal_moment:
    compute: journal.moment(1000 N)
    unit: N*m
    expected: 2.00 N*m
    method: 0.1 · 1000 · 0.02
  journal_loss:
    compute: journal.loss(1000 N, 50 rad/s)
    unit: W
    expected: 100 W
    method: 2 · 50
  band_force:
    compute: band.force(200 N*m)
    unit: N
    expected: 58.20 N
    method: 0.1 · 1000/(e − 1)
  band_tensions:
    compute: band.tensions(100 N).tight
    unit: N
    expected: 2718 N
    method: e · 100/0.1
  band_rim_force:
    compute: band.rim_force(100 N)
    unit: N
    expected: 1718 N
    method: 2718 − 1000
  band_moment:
    compute: band.moment(100 N)
    unit: N*m
    expected: 343.7 N*m
    method: 1718.3 · 0.2
  shoe_normal_force:
    compute: shoe.normal_force(500 N)
    unit: N
    expected: 2500 N
    method: 500 · 1/0.2
