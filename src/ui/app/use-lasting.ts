import { useEffect, useState } from "react";

/** Work that is done within this many milliseconds is not worth announcing. */
const NOTICEABLE = 300;

/** Whether a condition has held for a noticeable time. */
export function useLasting(condition: boolean): boolean {
  const [lasted, setLasted] = useState(false);
  useEffect(() => {
    if (!condition) return;
    const timer = setTimeout(() => setLasted(true), NOTICEABLE);
    return () => {
      clearTimeout(timer);
      setLasted(false);
    };
  }, [condition]);
  return condition && lasted;
}
