package org.mdsp.route.internal.world;

import java.math.BigDecimal;

/** A parcel that a customer waits for. */
public record Order(String id, Place place, BigDecimal kg, BigDecimal reward) {}
