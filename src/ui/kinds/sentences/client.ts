import type kind from "../../../project/kinds/sentences/kind.ts";
import { kindClient } from "../use-kind-view.ts";

export const { useView } = kindClient<typeof kind.views>("sentences");
