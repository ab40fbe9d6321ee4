/**
 * Error models, and the estimators that fit them to the repeatabilities of baselines.
 *
 * <p>A plug-in registers an {@link org.blr.fit.ErrorModel}, a {@link org.blr.fit.NetworkModel} or an
 * {@link org.blr.fit.Estimator} as an OSGi service. Lengths of baselines are in km, their scatter in mm, and its
 * variance in mm². Nothing here is null. A service that throws is reported by name, and the analysis goes on.
 *
 * @since 1.0
 */
package org.blr.fit;
