// The last step of the command's build.
import { writeBytecode } from "./launch.ts";

writeBytecode();
