package dev.buckler.inject;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Holds a value that is made once. One thread claims the slot and the others wait, unless waiting
 * would close a ring of threads, which is reported as a cycle.
 */
final class Slot {
  /** Guards who makes and awaits each slot. It is never held while a user's code runs. */
  private static final Object CLAIMS = new Object();

  private static final long POLL_MILLIS = 50;

  volatile @Nullable Object value;
  private @Nullable Worker maker;

  /** The maker's step when it claimed the slot: the steps after it are for this value. */
  private @Nullable Step claimedAt;

  /** Returns the value, or null if the caller must now make it and then {@link #release}. */
  @Nullable Object claim(Node node, Scope scope) {
    Worker self = Worker.current();
    synchronized (CLAIMS) {
      if (maker != null) {
        await(self, node, scope.container().waitLimitMillis);
      }
      Object made = value;
      if (made == null) {
        maker = self;
        claimedAt = self.step();
      }
      return made;
    }
  }

  /** Ends a claim with the value, or with null to let another thread try. */
  void release(@Nullable Object made) {
    synchronized (CLAIMS) {
      value = made;
      maker = null;
      claimedAt = null;
      CLAIMS.notifyAll();
    }
  }

  private void await(Worker self, Node node, long limitMillis) {
    self.awaited = this;
    try {
      long lastProgress = System.nanoTime();
      for (Worker last = lastInLine(self); last != null; last = lastInLine(self)) {
        if (last == self) {
          throw new ServiceException(Problems.cycle(ring(node)));
        }
        if (last.awaited != null || last.thread.getState() == Thread.State.RUNNABLE) {
          lastProgress = System.nanoTime();
        } else if ((System.nanoTime() - lastProgress) / 1_000_000 >= limitMillis) {
          throw new ServiceException(
              Problems.stalled(Step.path(self.step(), node), last.thread, limitMillis));
        }
        CLAIMS.wait(POLL_MILLIS);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new ServiceException("Interrupted while another thread was creating " + node + ".", e);
    } finally {
      self.awaited = null;
    }
  }

  /** Follows who waits for whom, to the thread that all depend on. Null if this slot is free. */
  private @Nullable Worker lastInLine(Worker self) {
    Worker last = maker;
    while (last != null && last != self && last.awaited != null && last.awaited.maker != null) {
      last = last.awaited.maker;
    }
    return last;
  }

  /** Joins what each thread in the ring has begun since it claimed its slot. */
  private List<Node> ring(Node wanted) {
    List<Node> ring = new ArrayList<>();
    Slot slot = this;
    do {
      Worker holder = slot.maker;
      if (holder == null) {
        break;
      }
      int start = ring.size();
      for (Step step = holder.step(); step != null && step != slot.claimedAt; step = step.parent) {
        ring.add(start, step.node);
      }
      slot = holder.awaited;
    } while (slot != null && slot != this);
    return ring.isEmpty() ? List.of(wanted) : ring;
  }
}
