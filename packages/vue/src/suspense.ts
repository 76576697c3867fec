// Vue holds a `flush: "post"` watcher back while the <Suspense> of the component that made it is pending. One that
// is given up stays pending for good, which would silence a service that has outlived the component.
//
// Vue has no public way to make a watcher that belongs to no component, short of hiding the component from the
// service's constructor, where `inject` and `onMounted` would then fail. So this file reads the fields below. It
// does nothing on a Vue that lacks them.
import { type ComponentInternalInstance, getCurrentInstance, onBeforeUnmount, queuePostFlushCb } from "vue";

type Job = (() => void) & { i?: ComponentInternalInstance; flags?: number };
type Component = ComponentInternalInstance & { suspense?: { effects?: Job[] } | null };

/** Marks the job of a watcher that has a callback, in the versions of 3.5 that do not note its component. */
const ALLOW_RECURSE = 4;

/**
 * Call it before a service is built. Once the service turns out to have watchers, call the function that it gives,
 * which frees them from the running component's <Suspense> when that component unmounts.
 */
export function prepareToLeaveSuspense(): (() => void) | undefined {
  const component: Component | null = getCurrentInstance();
  const suspense = component?.suspense;
  if (!suspense?.effects) return undefined;
  const heldBefore = suspense.effects.length;

  return () => {
    const firstRuns = suspense.effects!.slice(heldBefore);
    const isWatcher = (job: Job): boolean =>
      job.i ? job.i === component : Boolean((job.flags ?? 0) & ALLOW_RECURSE) || firstRuns.includes(job);
    onBeforeUnmount(() => {
      component!.suspense = null;
      // The job of a watcher that has been stopped does nothing, so the component's own can go along.
      queuePostFlushCb(suspense.effects!.filter(isWatcher));
    }, component);
  };
}
