import { expose } from "comlink";
import { writeChange } from "./database.ts";

expose(writeChange);
