// Only the loader is given path aliases here. To each bundler they are its own affair.
import "@/main";
