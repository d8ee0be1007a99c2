#include "support/workshop.h"

#include "support/project-text.h"

static const char workshop_xml[] =
    "<gantry version='1' name='R&amp;D &lt;b&gt;' start='2027-03-01T06:00'>"
    "<plant>"
    "  <calendar id='early'><shift days='mon tue wed thu fri' from='06:00' to='14:00'/></calendar>"
    "  <stage id='cut' name='Cutting'><machine id='saw' name='Saw &lt;i&gt;'/></stage>"
    "  <stage id='form' name='Forming' buffer='0'>"
    "    <machine id='press' name='" WORKSHOP_THAI "' calendar='early'>"
    "      <down from='60' to='90' name='Service'/>"
    "    </machine>"
    "    <changeovers keys='steel brass'><row from='steel'>0 30</row></changeovers>"
    "  </stage>"
    "</plant>"
    "<families><family id='steel' name='Steel'/><family id='brass' name='Brass'/></families>"
    "<jobs>"
    "  <job id='WO-101' family='steel' due='220'>"
    "    <route><step stage='cut' time='60'/><step stage='form' time='120'/></route>"
    "  </job>"
    "  <job id='WO-102' family='brass' due='1310'>"
    "    <route><step stage='cut' time='300'/><step stage='form' time='140'/></route>"
    "  </job>"
    "  <job id='WO-103' family='brass'><route><step stage='cut' time='0'/></route></job>"
    "</jobs>"
    "<schedules><schedule id='s1' name='Week 9'>"
    "  <task job='WO-102' step='2' machine='press' setup-start='370' start='400' end='1500'/>"
    "  <task job='WO-101' step='1' machine='saw' start='0' end='60' leave='100'/>"
    "  <task job='WO-101' step='2' machine='press' start='100' end='220'/>"
    "  <task job='WO-102' step='1' machine='saw' start='100' end='400' pinned='true'/>"
    "  <task job='WO-103' step='1' machine='saw' start='400' end='400'/>"
    "</schedule></schedules>"
    "</gantry>";

GantryProject *workshop_project(void)
{
    return project_from_text(workshop_xml);
}

GantryProject *workshop_project_outdated(void)
{
    GantryProject *project = workshop_project();
    GantrySchedule *schedule = gantry_project_edit(project, GANTRY_KIND_SCHEDULE, 0);
    schedule->fingerprint = gantry_project_intern(project, "other");
    gantry_project_remove(project, GANTRY_KIND_MACHINE, 1);
    gantry_project_remove(project, GANTRY_KIND_JOB, 0);
    return project;
}

GantryProject *workshop_project_large(int n_machines, int n_orders)
{
    g_autoptr(GString) xml =
        g_string_new("<gantry version='1' name='Works' start='2027-03-01T06:00'><plant>");
    for (int first = 0; first < n_machines; first += 3) {
        g_string_append_printf(xml, "<stage id='S%d' name='Stage %d'>", first / 3, first / 3);
        for (int m = first; m < MIN(first + 3, n_machines); m++)
            g_string_append_printf(xml, "<machine id='M%d'/>", m);
        g_string_append(xml, "</stage>");
    }
    g_string_append(xml, "</plant><products><product id='P'><route>");
    for (int m = 0; m < n_machines; m++)
        g_string_append_printf(xml, "<step stage='S%d' time='60'/>", m / 3);
    g_string_append(xml, "</route></product></products><jobs>");
    for (int order = 0; order < n_orders; order++)
        g_string_append_printf(xml, "<job id='WO-%d' product='P'/>", 1000 + order);
    g_string_append(xml, "</jobs><schedules><schedule id='s1'>");
    for (int order = 0; order < n_orders; order++)
        for (int m = 0; m < n_machines; m++)
            g_string_append_printf(
                xml, "<task job='WO-%d' step='%d' machine='M%d' start='%d' end='%d'/>",
                1000 + order, m + 1, m, 60 * (order + m), 60 * (order + m + 1));
    g_string_append(xml, "</schedule></schedules></gantry>");
    return project_from_text(xml->str);
}

GantryChart *workshop_chart(const GantryProject *project)
{
    g_autoptr(GantryShop) shop = gantry_shop_new(project, NULL, NULL);
    return gantry_chart_new(shop, gantry_project_get(project, GANTRY_KIND_SCHEDULE, 0));
}
