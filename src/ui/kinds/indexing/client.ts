import type kind from "../../../project/kinds/indexing/kind.ts";
import { kindClient } from "../use-kind-view.ts";

export const { ask, useView } = kindClient<typeof kind.views>("indexing");
