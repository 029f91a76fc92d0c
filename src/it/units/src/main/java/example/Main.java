package example;

public final class Main {
  private Main() {}

  public static void main(String[] args) {
    System.out.println("Race " + Race.ID + ", timed on port " + Race.TIMING_PORT.number());
    System.out.println(Race.COURSE + " within " + Race.CUT_OFF);
    System.out.println(Race.leftAfterLastWaterStop() + " after the last water stop");
  }
}
