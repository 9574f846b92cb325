package org.theorylisp.compiler.frontend.tiers;

import java.util.List;
import org.theorylisp.compiler.ir.Unit;

/**
 * A version of a template, ready for the passes.
 *
 * @param unit its value is the list of the entries: the template's, then those of {@code served}
 * @param served the templates whose general code can go over to this version, with no test, while it runs
 * @param kept the templates that its values are made from, or may lead to
 */
public record Specialization(Unit unit, List<? extends Template> served, List<? extends Template> kept) {}
