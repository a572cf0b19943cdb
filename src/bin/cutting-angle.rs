fn main() -> std::process::ExitCode {
    cutting_angle::cli::main()
}
