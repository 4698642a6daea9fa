use crate::*;
use serde_json::{Value, json};

fn rows(arguments: &str) -> Vec<Value> {
    let result = run(&format!("expand {arguments} --format json"));
    assert_eq!((result.status, result.stderr.as_str()), (0, ""));
    result.stdout.lines().map(|line| serde_json::from_str(line).unwrap()).collect()
}

#[test]
fn expand_prints_the_papers_table() {
    let arguments = format!("{W} --root {}", ROOTS[0]);
    let table = rows(&arguments);
    assert_eq!(table.len(), 39);
    assert_eq!(
        [&table[1]["k"], &table[1]["a"], &table[1]["p"]],
        [&json!(1), &json!(["2", "-1"]), &json!(["1", "0"])]
    );
    assert_eq!(table[37]["q"], json!(["-2808580912939087", "-446167971615681"]));
    assert_eq!(table.iter().position(|row| row["stop"] == true), Some(37));
    let full = rows(&format!("{arguments} --full"));
    assert_eq!((&full[..39], &full.last().unwrap()["s"]), (&table[..], &json!(["0", "0"])));

    let text = run(&format!("expand {arguments}")).stdout;
    let lines: Vec<&str> = text.lines().collect();
    assert_eq!(
        lines[4].split_whitespace().take(4).collect::<Vec<_>>(),
        ["3", "-2i", "3+2i", "8-i"]
    );
    assert!(lines[38].contains("<- stop"));
}

#[test]
fn tables_are_aligned_whether_held_back_or_streamed() {
    for w in ["1", "10", "1001", "2^1279-1 --full", "7^401 --full"] {
        let text = run(&format!("expand {w}")).stdout;
        let mut widths: Vec<usize> =
            text.lines().map(|line| line.split("  <-").next().unwrap().len()).collect();
        widths.dedup();
        assert_eq!((widths.len(), text.matches("<- stop").count()), (1, 1), "{w}");
    }
}

#[test]
fn fractions_in_each_spelling() {
    let first_quotient = |text: &str| rows(&format!("--fraction {text}"))[0]["a"].clone();
    let cases = [
        ("i", [0, 1]),
        ("-i", [0, -1]),
        ("3-4i", [3, -4]),
        ("(4*i+3)", [3, 4]),
        ("(2^3+(1+1)i)/2", [4, 1]),
        ("1e+1-0xe+2i", [-4, 2]),
        ("5/(2+i)", [2, -1]),
        ("-6i/-3", [0, 2]),
        ("(1+2)*(3+4)", [21, 0]),
        ("(1-i)/2", [1, 0]),
    ];
    for (text, parts) in cases {
        assert_eq!(first_quotient(text), json!(parts.map(|part| part.to_string())), "{text}");
    }
}

#[test]
fn root_solves_its_congruence() {
    for (options, d, k) in [("", 1, -1), ("--coefficient -7 --residue 2026", -7, 2026)] {
        let line = run(&format!("root 2^128+1 {options} --format plain")).stdout;
        let [x, y] =
            [0, 1].map(|i| line.split_whitespace().nth(i).unwrap().parse::<BigInt>().unwrap());
        assert_eq!((x.pow(2) + d * y.pow(2) - k) % (BigInt::from(2).pow(128) + 1), BigInt::ZERO);
    }
}

#[test]
fn count_is_the_number_of_signed_lines() {
    for (n, k) in [(0, 4), (1, 1), (7, 3), (25, 2), (30, 4), (9, 6)] {
        let listing = run(&format!("all {n} -k {k} --signed --format plain"));
        assert!(listing.sums().iter().all(|sum| *sum == n.into()));
        run(&format!("count {n} -k {k} --format plain")).is(
            0,
            &format!("{}\n", listing.sums().len()),
            "",
        );
    }
    run("count 25 -k 2 --format json").is(0, "{\"n\":\"25\",\"k\":2,\"count\":\"12\"}\n", "");
}

#[test]
fn all_with_its_options() {
    run("all 25 -k 2 --nonzero").is(0, "25 = 3^2 + 4^2\n", "");
    run("all 1 -k 1 --signed").is(0, "1 = 1^2\n1 = (-1)^2\n", "");
    run("all 7 -k 3").is(1, "", "4^a(8b+7)");
    run("all 8 --nonzero").is(1, "", "non-zero");
    run("all 8 --limit 0").is(0, "", "");
    assert_eq!(
        run("all 2^256+1 -k 3 --limit 5 --format plain").sums(),
        vec![BigInt::from(2).pow(256) + 1; 5]
    );
}

#[test]
fn samples_repeat_with_a_seed_only() {
    let draw = |seed: &str| run(&format!("sample 10^40 --count 20 --format plain {seed}"));
    assert_eq!(draw("").sums(), vec![BigInt::from(10).pow(40); 20]);
    assert_eq!(draw("--seed 1").stdout, draw("--seed 1 --reduction textbook").stdout);
    assert_ne!(draw("--seed 1").stdout, draw("--seed 2").stdout);
    assert_ne!(draw("").stdout, draw("").stdout);
}

#[test]
fn help_has_examples_and_completions_know_the_options() {
    for name in ["", "expand", "root", "all", "count", "sample", "completions"] {
        assert!(run(&format!("{name} --help")).stdout.contains("Example"), "{name}");
    }
    for shell in ["bash", "zsh", "fish", "powershell", "elvish"] {
        assert!(run(&format!("completions {shell}")).stdout.contains("max-bits"), "{shell}");
    }
}

#[cfg(target_os = "linux")]
#[test]
fn bash_completes_a_method() {
    let ask = "COMP_WORDS=(four-squares --method hu); COMP_CWORD=2; \
        $(complete -p four-squares | sed 's/.*-F \\([^ ]*\\).*/\\1/') four-squares hu --method; echo $COMPREPLY";
    let output = Command::new("bash")
        .args(["-c", &(run("completions bash").stdout + ask)])
        .output()
        .unwrap();
    assert_eq!(String::from_utf8(output.stdout).unwrap(), "hurwitz\n");
}
