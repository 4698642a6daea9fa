use crate::*;

#[test]
fn the_other_numbers_are_still_answered() {
    let result = run("23 -5 12x3 7 --format plain");
    result.is(2, "1 2 3 3\nerror\nerror\n1 1 1 2\n", "argument 2: '-5': the number is negative");
    assert!(result.stderr.contains("argument 3: '12x3': column 3"));
    run("23 7 --root 2,8 --format plain").is(2, "1 2 3 3\nerror\n", "not a root");
}

#[test]
fn messages_give_the_line_and_the_column() {
    let result = run_with("--format json", "# list\n\n  \"2^x\"\n1\n");
    let error = "'2^x': column 6: expected a number";
    let lines = format!(
        "{{\"line\":3,\"error\":\"{error}\"}}\n{{\"n\":\"1\",\"terms\":[\"0\",\"0\",\"0\",\"1\"]}}\n"
    );
    result.is(2, &lines, &format!("line 3: {error}"));
}

#[test]
fn no_number_at_all() {
    run_with("", "").is(0, "", "");
    run_with("", "just words\n").is(2, "", "no number");
    run_with("", "12x3\n").is(2, "", "line 1: '12x3': column 3");
}

#[test]
fn limits() {
    run("9^9^9^9").is(2, "", "limit of 16777216 bits");
    run("(10^9)!").is(2, "", "--max-bits");
    run_with("", "7\n".to_owned() + &"(".repeat(100_000)).is(2, &run("7").stdout, "nested");
    run("--max-bits 8 2^8-1 256 --format plain").is(
        2,
        &(run("255 --format plain").stdout + "error\n"),
        "limit of 8 bits",
    );
}

#[test]
fn usage_errors_name_their_cause() {
    let cases = [
        ("-k 0 5", "from 1 to 65536"),
        ("-k 1e9 5", "from 1 to 65536"),
        ("--threads 0 5", "from 1"),
        ("--timeout nan 5", "positive"),
        ("--root 2 23", "X,Y"),
        ("--root 2,y 23", "--root: 'y'"),
        ("-k 3 --root 2,8 23", "another -k"),
        ("-k 2 --method hurwitz 5", "smaller -k"),
        ("--fewest -k 2 5", "cannot be used"),
        ("-k 2 all 5", "before a command"),
        ("--backend gmp 5", "rug"),
        ("root 10", "even"),
        ("root 15 --coefficient 3", "prime to the modulus"),
        ("root 0", "positive"),
        ("expand 12", "multiple of 4"),
        ("expand 23 --root 1,1", "not a root"),
        ("all -5", "negative"),
        ("expand --fraction 1/0", "denominator is zero"),
        ("expand --fraction 3+4i/7", "brackets"),
        ("expand --fraction 1/2*3", "brackets"),
        ("expand --fraction 1/2/3", "more than one"),
        ("expand --fraction /", "column 1"),
        ("count 10^13+1 -k 3", "counting stops"),
    ];
    for (arguments, cause) in cases {
        run(arguments).is(2, "", cause);
    }
}

#[test]
fn a_backend_is_there_or_names_its_feature() {
    let [compiled, _] = choices();
    for name in ["rug", "dashu", "num-bigint", "ibig"] {
        let result = run(&format!("--backend {name} 23 --format plain"));
        if compiled.iter().any(|backend| backend == name) {
            result.is(0, "1 2 3 3\n", "");
        } else {
            result.is(2, "", &format!("--features {name}"));
        }
    }
}
