/**
 * The frame of every study's view: a form, its findings, progress, Stop and export.
 *
 * <p>Start at {@link StudyPane}.
 */
package org.gatehold.workbench.study;
