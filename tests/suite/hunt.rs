//! Runs generated inputs through every command and `verify`.

use std::ops::Range;
use std::time::{Duration, Instant};

use npsh::{Diagnostic, Session};

use super::choices::Choices;
use super::generator::Generator;
use super::support::FORMATS;

/// The refusals that a generated input can deserve.
const DESERVED: [&str; 16] = [
    "is not reduced",
    "wildly ramified",
    "is inseparable",
    "does not involve",
    "does not lie on the curve",
    "not a triple point",
    "defines no curve",
    "is not regular",
    "not a triangular set",
    "dimension at least",
    "has dimension",
    "infinitely many solutions",
    "infinitely many flexes",
    "the dual of a line",
    "its dual is the line at infinity",
    "traces no curve",
];

#[test]
fn short() {
    hunt(0..30, Duration::from_secs(600));
}

#[test]
#[ignore = "takes minutes"]
fn long() {
    let first = setting("HUNT_SEED", 1000);
    let count = setting("HUNT_SEEDS", 2000);
    let timeout = Duration::from_secs(setting("HUNT_SECONDS", 20));
    hunt(first..first + count, timeout);
}

pub fn setting(variable: &str, default: u64) -> u64 {
    match std::env::var(variable) {
        Ok(value) => value.parse().expect("it is a number"),
        Err(_) => default,
    }
}

/// Prints each fault and the totals, and fails if there was a fault.
fn hunt(seeds: Range<u64>, timeout: Duration) {
    let mut verified = 0;
    let mut refused = 0;
    let mut faults = 0;
    let mut longest_time = Duration::ZERO;
    let mut slowest_call = String::new();
    for seed in seeds {
        let calls = [
            calls_on_curves(seed, Generator::in_any_field),
            calls_in_the_plane(seed, Generator::in_any_field),
            calls_over_q(seed, Generator::rational),
        ];
        for call in calls.concat() {
            let start = Instant::now();
            match run_and_verify(&call, seed, timeout) {
                Ok(_) => verified += 1,
                Err(error) if is_deserved(&error) => refused += 1,
                Err(error) => {
                    faults += 1;
                    let line = error.position().map(|(line, _)| line);
                    println!("seed {seed}, line {line:?}: {call}\n  {}", error.message());
                }
            }
            let time = start.elapsed();
            if time > longest_time {
                longest_time = time;
                slowest_call = call;
            }
        }
    }
    println!(
        "{verified} verified, {refused} rightly refused, {faults} faults; \
         the slowest took {longest_time:.1?}: {slowest_call}"
    );
    assert_eq!(faults, 0);
    assert!(verified > 2 * refused);
}

/// The seed also chooses the format, and whether the call is traced.
pub fn run_and_verify(call: &str, seed: u64, timeout: Duration) -> Result<String, Diagnostic> {
    let mut session = Session::new(FORMATS[seed as usize % FORMATS.len()]);
    session.set_timeout(Some(timeout));
    let trace = if seed.is_multiple_of(4) { "trace " } else { "" };
    session.run(&format!("{trace}{call}\nverify(ans)"))
}

/// The call on the first line may be refused. `verify`, on the second, never may.
pub fn is_deserved(error: &Diagnostic) -> bool {
    let is_from_call = error.position().is_none_or(|(line, _)| line == 1);
    is_from_call && DESERVED.iter().any(|cause| error.message().contains(cause))
}

pub fn calls_on_curves(seed: u64, new: fn(Choices) -> Generator) -> Vec<String> {
    let mut generator = new(Choices::seeded(seed));
    let f = generator.curve();
    let g = generator.curve();
    let at = generator.pick(&["0", "0", "1", "infinity"]);
    let form = generator.pick(&["rational", "rational", "classical"]);
    let length = generator.pick(&["", ", order = 6", ", terms = 2", ", order = 0"]);
    let over = generator.over;
    vec![
        format!("puiseux({f}, at = {at}, form = {form}{length}{over})"),
        format!("branches({f}{length}{over})"),
        format!("invariants({f}{over})"),
        format!("singularities({f}{over})"),
        format!("triple_point({f}{over})"),
        format!("intersection({f}, {g}{over})"),
        format!("integral_basis({f}{over})"),
        format!("resolve({f}, at = {at}{over})"),
        format!("resolve({f}{over})"),
        format!("genus({f}{over})"),
    ]
}

/// The geometry of a curve and of two, and the other forms in which a curve can be written.
pub fn calls_in_the_plane(seed: u64, new: fn(Choices) -> Generator) -> Vec<String> {
    let mut generator = new(Choices::seeded(seed.rotate_left(32)));
    let f = generator.curve();
    let g = generator.curve();
    let small = generator.small_curve();
    let other = generator.small_curve();
    let pair = generator.parametrization();
    let digits = generator.pick(&["", "", ", digits = 4"]);
    let over = generator.over;
    let digits = if over.is_empty() { digits } else { "" };
    vec![
        format!("intersections({small}, {g}{over})"),
        format!("solve([{small}, {other}], vars = [x, y]{digits}{over})"),
        format!("components({f}{over})"),
        format!("tangents({f}{over})"),
        format!("asymptotes({f}{over})"),
        format!("flexes({small}{digits}{over})"),
        format!("dual({small}{over})"),
        format!("implicitize({pair}{over})"),
        format!("milnor({f}{over})"),
        format!("tjurina({f}{over})"),
        format!("delta({f}{over})"),
        format!("singularities({pair}{over})"),
        format!("branches(homogenize({f}), at = (0 : 1 : 0){over})"),
    ]
}

/// Differential equations, chains, systems and radicals.
pub fn calls_over_q(seed: u64, new: fn(Choices) -> Generator) -> Vec<String> {
    // Another seed, so that the equation is not the curve of the other calls.
    let mut generator = new(Choices::seeded(!seed));
    let curve = generator.curve();
    let chain = generator.chain();
    let other = generator.chain();
    let system = generator.system();
    let start = generator.pick(&["(0, 0)", "0", "1", "sqrt(2)"]);
    let slope = generator.number(0..2);
    let equation = format!("subs({curve}, x = y, y = y' - {slope})");
    let vars = generator.pick(&["vars = [x, y, z]", "vars = [y, x, z]"]);
    let finite = [2, 2, 3].map(|terms| generator.sparse(&["x", "y", "z"], 2, terms));
    let finite = format!("[{} = 1]", finite.join(" = x, "));
    let function = generator.radicals();
    let point = generator.pick(&["0", "0", "1", "infinity"]);
    vec![
        format!("solve_aode({equation}, at = {start}, order = 14)"),
        format!("solve_aode({equation})"),
        format!("limits({chain}, {vars})"),
        format!("branches({chain}, {vars}, order = 3)"),
        format!("irredundant([{chain}, {other}, {chain}, [x, y, z^2 - z]], {vars})"),
        format!("decompose({system}, {vars})"),
        format!("solve({finite}, {vars})"),
        format!("series({function}, at = {point})"),
    ]
}
