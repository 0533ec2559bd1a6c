import type kind from "../../../project/kinds/graphs/kind.ts";
import { kindClient } from "../use-kind-view.ts";

export const { ask, useView } = kindClient<typeof kind.views>("graphs");
