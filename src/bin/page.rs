fn main() {
    cutting_angle::app::start();
}
