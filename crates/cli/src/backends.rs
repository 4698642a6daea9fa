//! Which backends this build has, and the step from a name to a type.

use crate::{
    args::{Args, Backend, Kernel},
    commands,
    failure::Failure,
    format::Format,
    output::Output,
};
use clap::ValueEnum;
use four_squares::backend;
use std::sync::Arc;

type Runner = fn(Args, &Arc<Output>) -> Result<(), Failure>;

/// Fastest first.
const COMPILED: &[(Backend, Runner)] = &[
    #[cfg(feature = "rug")]
    (Backend::Rug, commands::run::<backend::Rug>),
    #[cfg(feature = "dashu")]
    (Backend::Dashu, commands::run::<backend::Dashu>),
    #[cfg(feature = "num-bigint")]
    (Backend::NumBigint, commands::run::<backend::NumBigint>),
    #[cfg(feature = "ibig")]
    (Backend::Ibig, commands::run::<backend::Ibig>),
    #[cfg(not(any(
        feature = "rug",
        feature = "dashu",
        feature = "num-bigint",
        feature = "ibig"
    )))]
    (Backend::Builtin, commands::run::<backend::Builtin>),
];

fn name(choice: &impl ValueEnum) -> String {
    choice.to_possible_value().map(|value| value.get_name().to_owned()).unwrap_or_default()
}

fn is_available(kernel: Kernel) -> bool {
    four_squares::Kernel::from(kernel).is_available()
}

pub(crate) fn run(args: Args, output: &Arc<Output>) -> Result<(), Failure> {
    if !is_available(args.common.kernel) {
        return Err(Failure::bad_input(format!(
            "this CPU cannot run the {} kernel",
            name(&args.common.kernel)
        )));
    }
    let wanted = args.common.backend.unwrap_or(COMPILED[0].0);
    let Some((_, run)) = COMPILED.iter().find(|(backend, _)| *backend == wanted) else {
        let name = name(&wanted);
        return Err(Failure::bad_input(format!(
            "the {name} backend is not compiled in: build with `--features {name}`"
        )));
    };
    run(args, output)
}

pub(crate) fn describe(format: Format) -> String {
    let backends: Vec<String> = COMPILED.iter().map(|(backend, _)| name(backend)).collect();
    let kernels = [Kernel::Ifma, Kernel::Avx2, Kernel::Portable, Kernel::Backend].into_iter();
    let kernels: Vec<String> =
        kernels.filter(|&kernel| is_available(kernel)).map(|k| name(&k)).collect();
    match format {
        Format::Text => format!(
            "backends: {}\ndefault backend: {}\nkernels: {}\n",
            backends.join(", "),
            backends[0],
            kernels.join(", ")
        ),
        Format::Plain => format!("{}\n{}\n", backends.join(" "), kernels.join(" ")),
        Format::Json => {
            format!("{}\n", serde_json::json!({ "backends": backends, "kernels": kernels }))
        }
    }
}
