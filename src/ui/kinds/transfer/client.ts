import { create } from "zustand";
import type kind from "../../../project/kinds/transfer/kind.ts";
import { kindClient } from "../use-kind-view.ts";

export const { ask, useView } = kindClient<typeof kind.views>("transfer");

/** The term that Steps and Structure show. */
export const useTerm = create<{ typed?: string }>(() => ({}));
