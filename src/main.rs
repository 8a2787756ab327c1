fn main() -> std::process::ExitCode {
    npsh::main()
}
