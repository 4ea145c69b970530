#include "core/standards/checklist.hpp"

namespace earthmat {

ChecklistPoint pointOf(ChecklistItem item) {
    switch (item) {
    case ChecklistItem::SurgeMeshes:
        return {"EN F a)", phrase("The meshes are closer around surge arresters, instrument transformers and "
                                  "gas-insulated switchgear.")};
    case ChecklistItem::ShortConnections:
        return {
            "EN F a), K.2",
            phrase("Each item, cubicle and kiosk is connected to a mesh by the shortest practicable way.")};
    case ChecklistItem::Crossings:
        return {"EN F a)", phrase("Conductors are joined wherever they cross, and parallel conductors lie "
                                  "0.5 m or more apart where that is practicable.")};
    case ChecklistItem::CableTrenches:
        return {"EN F a)", phrase("An earthing conductor runs along each cable trench. Cable screens are "
                                  "earthed at both ends, and can carry their share of the fault current.")};
    case ChecklistItem::BuildingSteel:
        return {"EN F b)", phrase("The structural steel and the reinforcement of buildings are connected to "
                                  "the earthing system at several places.")};
    case ChecklistItem::SwitchgearBonds:
        return {"EN F b)", phrase("Gas-insulated switchgear is bonded to its cable boxes and screens by "
                                  "connections of low impedance at high frequency.")};
    case ChecklistItem::FenceEarths:
        return {"EN G.1", phrase("Each bare metal fence is earthed at several places, such as its corners, "
                                 "to the electrode that the drawings show.")};
    case ChecklistItem::GateBonds:
        return {"EN G.1", phrase("Every gate, and every other break in a fence, has a bond across it.")};
    case ChecklistItem::Pipes:
        return {"EN G.2", phrase("Metal pipes on the site are bonded to the earthing system. Those that come "
                                 "from outside have insulating joints.")};
    case ChecklistItem::Rails:
        return {"EN G.3", phrase("Rails on the site are bonded to the earthing system and have insulating "
                                 "joints at the boundary, as agreed with the railway's owner.")};
    case ChecklistItem::PoleMounted:
        return {"EN G.4", phrase("Transformers and switches on poles are earthed or insulated as their poles "
                                 "require, and each operating position is protected.")};
    case ChecklistItem::InstrumentTransformers:
        return {"EN G.5", phrase("Each secondary circuit is earthed next to its terminals, with at least 2.5 "
                                 "mm² of copper, or 4 mm² where the conductor is unprotected.")};
    case ChecklistItem::Backfill:
        return {"EN K.1.1", phrase("Electrodes are bedded in lightly tamped soil that is free of stones and "
                                   "does not attack the metal.")};
    case ChecklistItem::RodDriving:
        return {"EN K.1.2, K.1.3", phrase("Rods are driven with tools that do them no damage, and their "
                                          "couplings are as strong as the rods.")};
    case ChecklistItem::ElectrodeJoints:
        return {"EN K.1.3", phrase("The joints in the electrode conduct as well as the electrode does, and "
                                   "withstand as much heat and force.")};
    case ChecklistItem::DissimilarMetals:
        return {"EN K.1.3, K.2.2",
                phrase("Joints between different metals are lastingly sealed against moisture.")};
    case ChecklistItem::ConductorRoutes:
        return {"EN K.2.1",
                phrase("Earthing conductors are guarded wherever they could be damaged. Those above ground "
                       "stay accessible, and those in concrete have a terminal at each end.")};
    case ChecklistItem::EntryCorrosion:
        return {
            "EN K.2.1",
            phrase("Bare conductors are protected against corrosion where they enter the soil or concrete.")};
    case ChecklistItem::ConductorJoints:
        return {"EN K.2.2", phrase("The joints in earthing conductors cannot overheat, corrode or work "
                                   "loose, and cannot be undone without special tools.")};
    }
    std::abort();
}

} // namespace earthmat
