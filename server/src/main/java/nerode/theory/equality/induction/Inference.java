package nerode.theory.equality.induction;

import java.util.List;

/**
 * Premises from which a goal follows. Most inferences are never used, so their premises are only glanced at until one is.
 *
 * @param sketch the premises as they may look once the forms that are not needed have been dropped; only for weighing
 * @param isExact whether the premises are true if the goal is, so that they need no test
 */
record Inference(List<Premise> premises, List<Goal> sketch, boolean isExact) {}
