use crate::*;

#[test]
fn the_three_formats() {
    run("23 0").is(0, "23 = 1^2 + 2^2 + 3^2 + 3^2\n0 = 0^2 + 0^2 + 0^2 + 0^2\n", "");
    run("23 --format plain").is(0, "1 2 3 3\n", "");
    run("--format json 23").is(0, "{\"n\":\"23\",\"terms\":[\"1\",\"2\",\"3\",\"3\"]}\n", "");
}

#[test]
fn none_exists() {
    let reason = "not a sum of three squares: it has the form 4^a(8b+7), with a = 1";
    run("-k 3 28").is(1, &format!("28 is {reason}\n"), "");
    run("-k 3 28 --format json").is(
        1,
        &format!("{{\"n\":\"28\",\"terms\":null,\"reason\":\"{reason}\"}}\n"),
        "",
    );
    run("-k 2 21 13 --format plain").is(1, "none\n2 3\n", "");
    run("-k 1 49 50 --format plain").is(1, "7\nnone\n", "");
}

#[test]
fn the_papers_examples_on_each_backend() {
    let answers = [
        "0 446167971615681 1338503914847043 2808580912939087\n",
        "807068241548931 1089926588442075 1655643282228363 2301810491935532\n",
    ];
    for backend in &choices()[0] {
        for (root, answer) in ROOTS.iter().zip(answers) {
            for method in ["", "--method hurwitz", "--method quaternion", "--reduction textbook"] {
                run(&format!("{W} --root {root} --backend {backend} {method} --format plain"))
                    .is(0, answer, "");
            }
        }
    }
}

#[test]
fn a_batch_is_in_order_and_the_same_on_every_backend_kernel_and_thread_count() {
    let numbers: Vec<BigInt> = (0..6000u32)
        .map(|i| BigInt::from(7).pow(if i % 50 == 0 { i / 8 } else { i % 50 }) + i)
        .collect();
    let input: String = numbers.iter().map(|n| format!("{n}\n")).collect();
    let expected = run_with("--format plain --threads 1", input.clone());
    assert_eq!(expected.sums(), numbers);
    let [backends, kernels] = choices();
    for (i, backend) in backends.iter().enumerate() {
        for kernel in &kernels {
            let options =
                format!("--format plain --backend {backend} --kernel {kernel} --threads {}", i + 2);
            run_with(&options, input.clone()).is(0, &expected.stdout, "");
        }
    }
    run("7^1501 --threads 3").is(0, &run("7^1501 --threads 1").stdout, "");
}

#[test]
fn fewest_says_when_it_is_not_sure() {
    run("--fewest 0 9 13 21 7 --format plain").is(0, "0\n3\n2 3\n1 2 4\n1 1 1 2\n", "");
    let unsure = run(&format!("--fewest {HARD} --budget 1000 --format json"));
    assert!(
        unsure.stdout.ends_with("\"proven\":false}\n")
            && unsure.stderr.contains("not proven fewest")
    );
    assert_eq!(unsure.status, 0);
}

#[test]
fn factors_settle_what_the_budget_cannot() {
    run(&format!("-k 2 {HARD} 21 --budget 1000 --format plain")).is(
        3,
        "error\nnone\n",
        "could not factor",
    );
    let n = (BigInt::from(2).pow(255) - 19) * (BigInt::from(10).pow(30) + 57);
    assert_eq!(run(&format!("-k 2 {HARD} --factors 10^30+57 --format plain")).sums(), [n]);
    run("-k 2 65 --factors 5,7").is(2, "", "factor number 2");
}

#[test]
fn numbers_from_files() {
    let folder = tempfile::tempdir().unwrap();
    let run_here = |arguments| finish(command(arguments).current_dir(&folder).spawn().unwrap());
    let as_excel_saves: Vec<u8> = "\u{feff}Value\r\n\"1,000\"\r\n\r\n23.0\r\n"
        .encode_utf16()
        .flat_map(u16::to_le_bytes)
        .collect();
    std::fs::write(folder.path().join("list.txt"), as_excel_saves).unwrap();
    std::fs::write(folder.path().join("one.txt"), "2\\\n3\n").unwrap();
    std::fs::write(folder.path().join("loop.txt"), "@loop.txt\n").unwrap();
    run_here("-i list.txt").is(0, &run("1000 23").stdout, "line 1: skipped as a title: 'Value'");
    run_here("@one.txt --format plain").is(0, "1 2 3 3\n", "");
    run_here("count @one.txt --format plain").is(0, "192\n", "");
    run_here("@list.txt").is(2, "", "line 4: a second number");
    run_here("@loop.txt").is(2, "", "line 1: column 1");
    run_here("@absent 23 --format plain").is(2, "error\n1 2 3 3\n", "cannot open");
    run_here("-i absent").is(2, "", "absent: cannot open");
    run_here("-i .").is(2, "", "folder");
}
