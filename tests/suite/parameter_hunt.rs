//! Compares generic results with the results for numbers.
//!
//! The numbers are small integers, and the roots of all that any command has assumed of the same
//! input. Where the conditions of a result hold, the two must have the same shape. Where an exact
//! condition fails, they must not.

use std::collections::BTreeMap;
use std::ops::Range;
use std::time::Duration;

use npsh::{Diagnostic, Format, Session};
use serde_json::{Value, json};

use super::generator::Generator;
use super::hunt;

const INTEGERS: [&str; 6] = ["0", "1", "-1", "2", "-2", "7/3"];

/// The values of the second parameter.
const SECOND_VALUES: [&str; 3] = ["0", "1", "-3"];

/// The roots of a condition of higher degree are too slow to compute with.
const LARGEST_DEGREE: u64 = 4;

/// With one parameter, these have a condition only where their result changes.
const EXACT: [&str; 6] = [
    "genus",
    "intersection",
    "invariants",
    "milnor",
    "delta",
    "tjurina",
];

/// What may differ although the result is true: a class may split, and a coefficient vanish.
#[rustfmt::skip]
const NOT_IN_SHAPE: [&str; 14] = [
    "field", "conjugates", "parameters", "provided", "real", "terms", "order", "steps", "map",
    "inverse", "chains", "chain", "vars", "chart",
];

/// The parts whose texts are names, and not formulas.
const NAMES: [&str; 4] = ["kind", "type", "cases", "outcome"];

#[test]
fn short() {
    hunt(3..4, Duration::from_secs(600), |_| true);
}

/// These are quick, and so can have more seeds.
#[test]
fn at_one_point() {
    let commands = [
        "puiseux",
        "branches",
        "invariants",
        "intersection",
        "tjurina",
        "series",
    ];
    let is_local = |call: &str| commands.contains(&command_of(call)) && !call.contains("vars");
    let totals = hunt(0..6, Duration::from_secs(600), is_local);
    assert!(totals.changed > 0);
}

#[test]
#[ignore = "takes minutes"]
fn long() {
    let first = hunt::setting("HUNT_SEED", 1000);
    let count = hunt::setting("HUNT_SEEDS", 200);
    hunt(
        first..first + count,
        Duration::from_secs(hunt::setting("HUNT_SECONDS", 5)),
        |_| true,
    );
}

#[derive(Debug, Default)]
struct Totals {
    verified: usize,
    agreed: usize,
    changed: usize,
    slow: usize,
    faults: usize,
}

/// Numbers for a and b, as texts.
type Values = [String; 2];

fn hunt(seeds: Range<u64>, timeout: Duration, is_wanted: impl Fn(&str) -> bool) -> Totals {
    let mut totals = Totals::default();
    for seed in seeds {
        for family in [
            hunt::calls_on_curves,
            hunt::calls_in_the_plane,
            hunt::calls_over_q,
        ] {
            let mut calls = family(seed, Generator::with_parameters);
            calls.retain(|call| is_wanted(call) && !call.contains("digits"));
            let mut trial = Trial {
                session: Session::new(Format::Json),
                totals: &mut totals,
                seed,
            };
            trial.session.set_timeout(Some(timeout));
            trial.run_all(&calls, timeout);
        }
    }
    println!("{totals:?}");
    assert_eq!(totals.faults, 0);
    assert!(totals.agreed > totals.verified);
    totals
}

fn command_of(call: &str) -> &str {
    call.split('(').next().unwrap()
}

struct Trial<'a> {
    session: Session,
    totals: &'a mut Totals,
    seed: u64,
}

impl Trial<'_> {
    fn run_all(&mut self, calls: &[String], timeout: Duration) {
        let mut generic = Vec::new();
        let mut values = Vec::new();
        for (index, call) in calls.iter().enumerate() {
            let name = format!("generic{index}");
            match self.value(&format!("{name} = {call}; {name}")) {
                Ok(result) if result.get("provided").is_some() => {
                    values.extend(self.values_for(&name, &result));
                    generic.push((name, call, result));
                }
                Ok(_) => {}
                Err(error) => self.failed(call, &error),
            }
        }
        values.sort();
        values.dedup();
        for (name, call, result) in &generic {
            match hunt::run_and_verify(call, self.seed, timeout) {
                Ok(_) => self.totals.verified += 1,
                Err(error) => self.failed(call, &error),
            }
            if let Err(error) = self.compare_all(name, call, result, &values) {
                self.failed(call, &error);
            }
        }
    }

    /// Some integers, and the roots in a of each condition.
    fn values_for(&mut self, name: &str, result: &Value) -> Vec<Values> {
        let has_second = result["parameters"]
            .as_array()
            .unwrap()
            .contains(&json!("b"));
        let mut values = Vec::new();
        for b in &SECOND_VALUES[..if has_second { 3 } else { 1 }] {
            values.extend(INTEGERS.map(|a| [a.to_string(), b.to_string()]));
            for index in 1..=result["provided"].as_array().unwrap().len() {
                let condition = format!("subs({name}.provided[{index}], b = {b})");
                let degree = self.integer(&format!("degree({condition}, a)"));
                if degree.is_some_and(|degree| (1..=LARGEST_DEGREE).contains(&degree)) {
                    // The text of the polynomial lets equal ones be tried once.
                    let text = self.value(&condition).unwrap();
                    let is_rational = text["field"] == json!([]);
                    let polynomial = text["value"].as_str().filter(|_| is_rational);
                    let root = format!(
                        "root(factor({}).factors[1][1])",
                        polynomial.unwrap_or(&condition)
                    );
                    values.push([root, b.to_string()]);
                }
            }
        }
        values
    }

    fn compare_all(
        &mut self,
        name: &str,
        call: &str,
        generic: &Value,
        values: &[Values],
    ) -> Result<(), Diagnostic> {
        let command = command_of(call);
        let expected = self.shape_of(name, command)?;
        let is_exact = EXACT.contains(&command) && generic["parameters"] == json!(["a"]);
        self.session.run(&format!("trace {call}"))?;
        if self.value(&format!("ans.provided == {name}.provided"))?["value"] != true {
            self.fault(call, "its trace changes its conditions");
        }
        self.session.run(&format!("at_values(a, b) = {call}"))?;
        for [a, b] in values {
            self.session.run(&format!("va = {a}; vb = {b}"))?;
            let conditions = format!("product([subs(p, a = va, b = vb) for p in {name}.provided])");
            let holds = self.value(&conditions)?["value"] != "0";
            if !holds && !is_exact {
                continue;
            }
            let found = match self.session.run("special = at_values(va, vb)") {
                Ok(_) => self.shape_of("special", command)?,
                Err(error) if is_timeout(&error) => return Err(error),
                // A zeroth power has cancelled its denominators before any command sees them.
                Err(error) if call.contains(")^0") && error.message().contains("by zero") => {
                    continue;
                }
                Err(error) => json!(error.message()),
            };
            let agrees = found == expected && self.has_same_formula(name, command)?;
            match (holds, agrees) {
                (true, true) => self.totals.agreed += 1,
                (false, false) => self.totals.changed += 1,
                (true, false) => {
                    self.fault(call, &format!("at {a}, {b}: {found}\n  and not {expected}"))
                }
                (false, true) => self.fault(call, &format!("at {a} nothing changes")),
            }
        }
        Ok(())
    }

    fn has_same_formula(&mut self, name: &str, command: &str) -> Result<bool, Diagnostic> {
        let there = format!("subs({name}, a = va, b = vb)");
        Ok(match command {
            "dual" | "implicitize" => {
                let ratio = self.value(&format!("{there}/special"))?;
                ratio["kind"] == "number" && ratio["value"] != "0"
            }
            "series" => self.value(&format!("truncate({there} - special)"))?["value"] == "0",
            _ => true,
        })
    }

    fn shape_of(&mut self, name: &str, command: &str) -> Result<Value, Diagnostic> {
        Ok(match command {
            "integral_basis" => json!(self.integer(&format!("degree({name}.index, x)"))),
            "intersection" | "milnor" | "delta" | "tjurina" => self.value(name)?["value"].clone(),
            "decompose" | "irredundant" => self.degrees_of_chains(name)?,
            "series" => Value::Null,
            _ => shape(&self.value(name)?),
        })
    }

    /// For each set of main variables, the sum of the degrees of the chains that have it.
    fn degrees_of_chains(&mut self, name: &str) -> Result<Value, Diagnostic> {
        let degrees = format!(
            "[[[degree(p, v) for v in c.vars] for p in c.polynomials] for c in {name}.chains]"
        );
        let mut sums: BTreeMap<String, u64> = BTreeMap::new();
        for chain in self.value(&degrees)?["value"].as_array().unwrap() {
            let mut main_variables = String::new();
            let mut product = 1;
            for polynomial in chain.as_array().unwrap() {
                let degrees = polynomial.as_array().unwrap().iter().filter_map(as_integer);
                let main = degrees.enumerate().filter(|(_, k)| *k > 0).last().unwrap();
                main_variables += &main.0.to_string();
                product *= main.1;
            }
            *sums.entry(main_variables).or_default() += product;
        }
        Ok(json!(sums))
    }

    fn value(&mut self, statement: &str) -> Result<Value, Diagnostic> {
        Ok(serde_json::from_str(&self.session.run(statement)?).unwrap())
    }

    fn integer(&mut self, statement: &str) -> Option<u64> {
        as_integer(&self.value(statement).ok()?["value"])
    }

    fn failed(&mut self, call: &str, error: &Diagnostic) {
        if is_timeout(error) {
            self.totals.slow += 1;
            println!(
                "seed {} is slow, at line {:?}: {call}",
                self.seed,
                error.position()
            );
        } else if !hunt::is_deserved(error) && !is_deserved_by_parameters(error) {
            self.fault(call, error.message());
        }
    }

    fn fault(&mut self, call: &str, what: &str) {
        self.totals.faults += 1;
        println!("seed {}: {call}\n  {what}", self.seed);
    }
}

/// Unless both x and y occur, or y', a letter is not taken for a parameter. And a principal root
/// may depend on the values.
fn is_deserved_by_parameters(error: &Diagnostic) -> bool {
    let message = error.message();
    let lacks_a_variable =
        message.contains("expected only the variables") && !message.contains("x, y;");
    let lacks_a_derivative = message.contains("only autonomous");
    lacks_a_variable || lacks_a_derivative || message.contains("a series has a root only if")
}

fn is_timeout(error: &Diagnostic) -> bool {
    error.message().contains("timeout")
}

fn as_integer(value: &Value) -> Option<u64> {
    value.as_u64().or_else(|| value.as_str()?.parse().ok())
}

/// The counts and the names in a result, with a row for each conjugate and every list sorted.
fn shape(value: &Value) -> Value {
    match value {
        Value::Object(parts) => {
            let kept = parts
                .iter()
                .filter(|(key, _)| !NOT_IN_SHAPE.contains(&key.as_str()));
            let part = |(key, part): (&String, &Value)| match NAMES.contains(&key.as_str()) {
                true => (key.clone(), part.clone()),
                false => (key.clone(), shape(part)),
            };
            Value::Object(kept.map(part).collect())
        }
        Value::Array(items) => {
            let copies =
                |item: &Value| vec![shape(item); item["conjugates"].as_u64().unwrap_or(1) as usize];
            let mut shapes: Vec<Value> = items.iter().flat_map(copies).collect();
            shapes.sort_by_cached_key(Value::to_string);
            Value::Array(shapes)
        }
        Value::String(text) if text != "infinity" => json!("formula"),
        _ => value.clone(),
    }
}
