// Imported before all else, since modules choose their words as they load. The page gives its language as the worker's name.
import { speakFrench } from "../text/messages/french.ts";

if (self.name === "fr") speakFrench();
